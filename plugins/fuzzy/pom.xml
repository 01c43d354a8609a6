<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-fuzzy</artifactId>
  <description>Words with mismatches, insertions and deletions: their class, engine and p-values.</description>

  <properties>
    <module.name>org.motifex.plugins.fuzzy</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-contract-tests</artifactId>
    </dependency>
  </dependencies>
</project>
