<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-exact</artifactId>
  <description>The exact solver: reductions, decomposition and cuts.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
