<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>problems</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.problems.andrei</module>
    <module>org.talweg.problems.literature</module>
    <module>org.talweg.problems.matrix</module>
    <module>org.talweg.problems.mgh</module>
    <module>org.talweg.problems.nonsmooth</module>
    <module>org.talweg.problems.probe</module>
    <module>org.talweg.problems.quadratic</module>
    <module>org.talweg.problems.richards</module>
    <module>org.talweg.problems.shapes</module>
    <module>org.talweg.problems.sif</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.problems.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
