<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.busbench</groupId>
    <artifactId>busbench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dut-profiles</artifactId>
  <description>The bundled protocols: codecs, rules, device models and faults.</description>

  <dependencies>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>harness-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
  </dependencies>
</project>
