<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.motifex</groupId>
    <artifactId>motifex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>motifex-bench</artifactId>
  <description>Times Motifex beside other programs and checks that their hits agree. Holds the JMH benchmarks.</description>

  <properties>
    <module.name>org.motifex.bench</module.name>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-host</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motifex</groupId>
      <artifactId>motifex-generating-function</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The build only compiles the benchmarks. The script bench/kernels generates their harness and runs it. -->
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
          <executions>
            <execution>
              <id>jmh</id>
              <configuration>
                <outputDirectory>${project.build.directory}/jmh</outputDirectory>
                <artifactItems>
                  <artifactItem>
                    <groupId>org.openjdk.jmh</groupId>
                    <artifactId>jmh-core</artifactId>
                    <version>${jmh.version}</version>
                  </artifactItem>
                  <artifactItem>
                    <groupId>org.openjdk.jmh</groupId>
                    <artifactId>jmh-generator-annprocess</artifactId>
                    <version>${jmh.version}</version>
                  </artifactItem>
                  <artifactItem>
                    <groupId>net.sf.jopt-simple</groupId>
                    <artifactId>jopt-simple</artifactId>
                    <version>5.0.4</version>
                  </artifactItem>
                  <artifactItem>
                    <groupId>org.apache.commons</groupId>
                    <artifactId>commons-math3</artifactId>
                    <version>3.6.1</version>
                  </artifactItem>
                </artifactItems>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
