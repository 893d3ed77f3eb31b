<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-osgi</artifactId>
    <version>1.0.0</version>
    <relativePath>../osgi/pom.xml</relativePath>
  </parent>

  <artifactId>pmuplan-eclipse</artifactId>
  <packaging>pom</packaging>
  <description>The Eclipse features and their p2 repository.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-workbench</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>bundles</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/stage/source/plugins</outputDirectory>
              <includeScope>runtime</includeScope>
              <includeTypes>jar</includeTypes>
            </configuration>
          </execution>
          <execution>
            <id>p2</id>
            <phase>package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <!-- Eclipse's own publisher. Tycho would run the same, but asks for a newer Maven. -->
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.tycho</groupId>
                  <artifactId>tycho-bundles-external</artifactId>
                  <type>zip</type>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/p2</outputDirectory>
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
                <ant antfile="${project.basedir}/build.xml" inheritAll="true"/>
                <attachartifact file="${project.build.directory}/pmuplan-${project.version}-p2.zip" type="zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
