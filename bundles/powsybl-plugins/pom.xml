<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-powsybl-plugins</artifactId>
  <description>A fragment that shows our importer and IIDM extension to the wrapped PowSyBl's ServiceLoader.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-iidm</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-matpower</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
