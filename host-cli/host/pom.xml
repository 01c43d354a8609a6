<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-host-cli</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-host</artifactId>
  <description>The library: plugin loading and the run pipeline.</description>

  <properties>
    <module.name>org.motifex.host</module.name>
    <javadoc.phase>verify</javadoc.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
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
                  <message>The host depends on no plugin and on no command-line library.</message>
                  <excludes>
                    <exclude>org.motifex:*</exclude>
                    <exclude>info.picocli:*</exclude>
                  </excludes>
                  <includes>
                    <include>org.motifex:motifex-plugin-api</include>
                    <include>org.motifex:motifex-files</include>
                    <include>org.motifex:motifex-toolkit</include>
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
