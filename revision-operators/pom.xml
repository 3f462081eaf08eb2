<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ontoevolve</groupId>
    <artifactId>ontoevolve-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>revision-operators</artifactId>
  <description>Open-world revision: DL-Lite, Datalog+/- kernels and subjective opinions.</description>

  <dependencies>
    <dependency>
      <groupId>org.ontoevolve</groupId>
      <artifactId>asp-encodings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- commons-csv's classes carry these, and the compiler warns if it cannot find them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.9.8</version>
      <scope>provided</scope>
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
  </dependencies>
</project>
