<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-features</artifactId>
  <packaging>pom</packaging>
  <description>What a user installs.</description>
</project>
