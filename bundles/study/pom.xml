<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>study</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.experiment</module>
    <module>org.talweg.model</module>
    <module>org.talweg.results</module>
    <module>org.talweg.runner</module>
    <module>org.talweg.slurm</module>
    <module>org.talweg.solve</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.experiment.tests</module>
        <module>org.talweg.runner.tests</module>
        <module>org.talweg.slurm.tests</module>
        <module>org.talweg.solve.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
