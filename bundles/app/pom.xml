<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>app</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.cli</module>
    <module>org.talweg.launcher</module>
    <module>org.talweg.ui</module>
    <module>org.talweg.ui.common</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.cli.tests</module>
        <module>org.talweg.ui.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
