<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose choice of libraries would be forced on every build that imports this. -->
  <groupId>dev.busbench</groupId>
  <artifactId>busbench-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of busbench's modules, and of the JUnit that they run on.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>logic-analyzer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>harness-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>fixtures</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>dut-profiles</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>test-suites</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>reports</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.busbench</groupId>
        <artifactId>station</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <!-- "mvn spotless:apply" looks the prefix up in every module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
