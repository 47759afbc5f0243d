<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>report</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.analysis</module>
    <module>org.talweg.explore</module>
    <module>org.talweg.export</module>
    <module>org.talweg.papers</module>
    <module>org.talweg.reproduce</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.analysis.tests</module>
        <module>org.talweg.explore.tests</module>
        <module>org.talweg.export.tests</module>
        <module>org.talweg.reproduce.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
