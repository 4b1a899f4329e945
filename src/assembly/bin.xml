<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that runs with only Java: the jar for spark-submit, and Spark beside it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>bin</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>conf/**</include>
        <include>data/**</include>
        <include>docs/**</include>
        <include>jobs/**</include>
        <include>scripts/lib/**</include>
      </includes>
      <excludes>
        <exclude>conf/checkstyle.xml</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <includes>
        <include>scripts/twinlight</include>
        <include>scripts/local-cluster</include>
        <include>scripts/nightly</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-spark.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>twinlight-spark.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib/spark</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
