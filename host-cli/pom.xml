<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-host-cli</artifactId>
  <packaging>pom</packaging>
  <description>The host library and the command line.</description>

  <modules>
    <module>files</module>
    <module>host</module>
    <module>scan</module>
    <module>library</module>
    <module>cli</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-testdata</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
