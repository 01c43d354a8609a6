<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The built-in plugins: one module and one jar for each family.</description>

  <modules>
    <module>automaton</module>
    <module>best-score</module>
    <module>column-engines</module>
    <module>consensus</module>
    <module>consensus-words</module>
    <module>contract-tests</module>
    <module>generating-function</module>
    <module>graphics-devices</module>
    <module>hit-writers</module>
    <module>matrix-motifs</module>
    <module>motif-formats</module>
    <module>own-matchers</module>
    <module>patterns</module>
    <module>regex-engines</module>
    <module>regex-motifs</module>
    <module>repeats</module>
    <module>sequence-formats</module>
    <module>simulation</module>
    <module>string-motifs</module>
    <module>structured-formats</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-plugin-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-testdata</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Motifex-API-Version>${project.version}</Motifex-API-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>dependency-rules</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>A plugin depends on plugin-api, never on the host or on another plugin.</message>
                  <excludes>
                    <exclude>org.motifex:*</exclude>
                  </excludes>
                  <includes>
                    <include>org.motifex:motifex-plugin-api</include>
                    <include>org.motifex:motifex-contract-tests:*:*:test</include>
                    <include>org.motifex:motifex-testdata:*:*:test</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
