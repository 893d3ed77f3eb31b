<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-benchmark</artifactId>
  <description>The product against two baselines on the same HiGHS, in one JVM.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-cases</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-iidm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-highs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
