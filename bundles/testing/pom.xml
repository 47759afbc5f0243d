<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>testing</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.architecture.tests</module>
    <module>org.talweg.testing</module>
  </modules>
</project>
