<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-column-engines</artifactId>
  <description>Engines for the columns model: brute force, and the tuned portable and vector kernels.</description>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-contract-tests</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <module.name>org.motifex.plugins.columns</module.name>
    <!-- As the command's manifest does, so that tests load the Vector API the way users get it. -->
    <test.jvmOptions>--add-exports java.base/jdk.internal.module=ALL-UNNAMED</test.jvmOptions>
  </properties>

  <build>
    <plugins>
      <!-- Compiling against an incubator module draws a warning that javac 17 cannot silence alone. So the few
           signatures in use are declared in src/vector-api, which yields no classes, and any warning still fails
           the build. The tests run against the real module. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <implicit>none</implicit>
              <compilerArgs combine.children="append">
                <arg>-sourcepath</arg>
                <arg>${project.basedir}/src/vector-api/java</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
