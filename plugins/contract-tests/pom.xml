<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-contract-tests</artifactId>
  <description>What the tests of any plugin need, built in or not.</description>

  <properties>
    <module.name>org.motifex.testing</module.name>
    <javadoc.phase>verify</javadoc.phase>
  </properties>

  <dependencies>
    <!-- Only the package junit needs it, and its users bring their own. So the checks can ship without it. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
