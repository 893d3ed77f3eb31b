<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-powsybl7-tests</artifactId>
  <description>The class-path jars, unchanged, on PowSyBl 7.1.1 and a JDK of 21 or later.</description>

  <dependencyManagement>
    <dependencies>
      <!-- PowSyBl 7.1.1 comes with a Groovy that can't compile a script on Java 25. -->
      <dependency>
        <groupId>org.apache.groovy</groupId>
        <artifactId>groovy</artifactId>
        <version>4.0.28</version>
      </dependency>
      <dependency>
        <groupId>com.powsybl</groupId>
        <artifactId>powsybl-dependencies</artifactId>
        <version>2025.3.1</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-scripting</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-scripting</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-config-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-cgmes-conformity</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-iidm-scripting</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
