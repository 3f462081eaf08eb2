<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ontoevolve</groupId>
    <artifactId>ontoevolve-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>asp-encodings</artifactId>
  <description>Finding the best delta with clingo.</description>

  <dependencies>
    <dependency>
      <groupId>org.ontoevolve</groupId>
      <artifactId>rdfs-constraints</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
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
      <groupId>net.sourceforge.owlapi</groupId>
      <artifactId>org.semanticweb.hermit</artifactId>
      <version>1.4.5.519</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>net.sourceforge.owlapi</groupId>
          <artifactId>owlapi-distribution</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
