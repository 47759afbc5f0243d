<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>rosenbrock</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.source>21</maven.compiler.source>
    <maven.compiler.target>21</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>talweg</id>
      <!-- The absolute path of a release's folder maven: mvn -Dtalweg.repository=/path/to/maven package -->
      <url>file:${talweg.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.talweg</groupId>
      <artifactId>talweg-library</artifactId>
      <version>0.1.0</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
