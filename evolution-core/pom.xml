<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ontoevolve</groupId>
    <artifactId>ontoevolve-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>evolution-core</artifactId>
  <description>What a user can ask for: the operations, their reports and the public API.</description>

  <dependencies>
    <dependency>
      <groupId>org.ontoevolve</groupId>
      <artifactId>revision-operators</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.ontoevolve</groupId>
      <artifactId>ontology-io</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.ontoevolve</groupId>
      <artifactId>rdfs-constraints</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>The library must need neither Spring nor picocli.</message>
                  <excludes>
                    <exclude>org.springframework*</exclude>
                    <exclude>org.springdoc</exclude>
                    <exclude>info.picocli</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
