<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>talweg</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>methods</module>
    <module>problems</module>
    <module>study</module>
    <module>report</module>
    <module>fitting</module>
    <module>sdk</module>
    <module>app</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>testing</module>
      </modules>
    </profile>
  </profiles>
</project>
