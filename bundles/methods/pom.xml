<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>methods</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.talweg.external</module>
    <module>org.talweg.linesearch</module>
    <module>org.talweg.solvers.auto</module>
    <module>org.talweg.solvers.cg</module>
    <module>org.talweg.solvers.direct</module>
    <module>org.talweg.solvers.gradient</module>
    <module>org.talweg.solvers.leastsquares</module>
    <module>org.talweg.solvers.newton</module>
    <module>org.talweg.solvers.quasinewton</module>
    <module>org.talweg.solvers.trustregion</module>
    <module>org.talweg.solvers.typed</module>
    <module>org.talweg.solvers.variablestorage</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!skipTests</name></property>
      </activation>
      <modules>
        <module>org.talweg.external.tests</module>
        <module>org.talweg.linesearch.tests</module>
        <module>org.talweg.solvers.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
