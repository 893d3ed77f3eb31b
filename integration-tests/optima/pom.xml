<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-optima-tests</artifactId>
  <description>The known optima of the reference networks.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-cases</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-iidm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-exact</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-cgmes-conformity</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
