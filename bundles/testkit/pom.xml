<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-testkit</artifactId>
  <description>Small grids, random studies and a brute-force referee; and the tests of core, which need them.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-core</artifactId>
    </dependency>
  </dependencies>
</project>
