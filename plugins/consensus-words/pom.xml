<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-consensus-words</artifactId>
  <description>Consensus words and their significance (Waterman, Arratia and Galas 1984).</description>

  <properties>
    <module.name>org.motifex.plugins.words</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-contract-tests</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
