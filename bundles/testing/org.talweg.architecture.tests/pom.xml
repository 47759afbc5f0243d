<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.talweg</groupId>
    <artifactId>testing</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.talweg.architecture.tests</artifactId>
  <description>Reads the class files of all bundles, and so needs no OSGi framework</description>

  <properties>
    <maven.compiler.release>21</maven.compiler.release>
  </properties>

  <dependencies>
    <!-- Between them, the features have every bundle built first. -->
    <dependency>
      <groupId>org.talweg</groupId><artifactId>org.talweg.engine</artifactId><version>${project.version}</version>
      <type>eclipse-feature</type><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.talweg</groupId><artifactId>org.talweg.methods</artifactId><version>${project.version}</version>
      <type>eclipse-feature</type><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.talweg</groupId><artifactId>org.talweg.problems</artifactId><version>${project.version}</version>
      <type>eclipse-feature</type><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.talweg</groupId><artifactId>org.talweg.workbench</artifactId><version>${project.version}</version>
      <type>eclipse-feature</type><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.20</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version><scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <talweg.root>${talweg.root}</talweg.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
