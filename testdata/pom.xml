<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-testdata</artifactId>
  <description>Small files for tests and examples, the way to find them from a test, and a canvas to test pictures on.</description>

  <properties>
    <module.name>org.motifex.testdata</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-plugin-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
