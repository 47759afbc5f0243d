<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>base</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.catalog</module>
    <module>org.talweg.core</module>
    <module>org.talweg.data</module>
    <module>org.talweg.figure</module>
    <module>org.talweg.formula</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.catalog.tests</module>
        <module>org.talweg.core.tests</module>
        <module>org.talweg.formula.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
