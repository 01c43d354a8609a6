<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/share</directory>
      <outputDirectory>share</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory>share/doc/motifex</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <!-- What the manual links to, and the files that its commands read. -->
        <include>bench/README.md</include>
        <include>examples/**</include>
        <include>testdata/README.md</include>
        <include>testdata/motifs/**</include>
        <include>testdata/sequences/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>src/assembly/product.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
