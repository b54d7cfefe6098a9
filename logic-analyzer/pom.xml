<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.busbench</groupId>
    <artifactId>busbench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>logic-analyzer</artifactId>
  <description>Traces, capture formats, decoders, timing measurements, rules and verdicts.</description>

  <dependencies>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.busbench</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For benchmarks/mutation alone. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <class>dev.busbench.verdict.internal.*</class>
                <class>dev.busbench.exchange.*</class>
                <class>dev.busbench.rule.CoverageLog*</class>
                <class>dev.busbench.rule.Findings*</class>
                <class>dev.busbench.rule.JudgementFacts*</class>
                <class>dev.busbench.rule.ReplyWindow*</class>
                <class>dev.busbench.rule.Retries*</class>
              </targetClasses>
              <targetTests>
                <test>dev.busbench.verdict.*</test>
                <test>dev.busbench.exchange.*</test>
                <test>dev.busbench.rule.*</test>
              </targetTests>
              <threads>1</threads>
              <jvmArgs>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
              <outputFormats>
                <format>XML</format>
                <format>HTML</format>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals><goal>mutationCoverage</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
