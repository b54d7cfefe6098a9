<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.busbench</groupId>
    <artifactId>busbench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>test-suites</artifactId>
  <description>The bundled JUnit suites.</description>

  <properties>
    <!-- This module has no public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>dut-profiles</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>fixtures</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>reports</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The suites are in src/main so that they ship. -->
          <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
