<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-itools</artifactId>
  <packaging>pom</packaging>
  <description>The jars that add pmuplan to an iTools installation.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-scripting</artifactId>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-scripting</artifactId>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-config-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.powsybl</groupId>
      <artifactId>powsybl-iidm-scripting</artifactId>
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
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <!-- A whole iTools. The standalone zip takes from it too. -->
              <outputDirectory>${project.build.directory}/stage/all</outputDirectory>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="zip" location="${project.build.directory}/pmuplan-${project.version}-itools.zip"/>
                <zip destfile="${zip}" compress="false">
                  <!-- PowSyBl's distributions hold the rest. -->
                  <zipfileset dir="${project.build.directory}/stage/all" prefix="share/java"
                              includes="pmuplan-*, jna-*, commons-csv-*"/>
                  <zipfileset dir="${pmuplan.root}" prefix="share/doc/pmuplan" includes="LICENSE, THIRD-PARTY.md"/>
                </zip>
                <attachartifact file="${zip}" type="zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
