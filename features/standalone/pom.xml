<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-standalone</artifactId>
  <packaging>pom</packaging>
  <description>The zip with the command line, the console and iTools.</description>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-cli</artifactId>
    </dependency>
    <dependency>
      <!-- These three are taken from their build folders. -->
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-console</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-itools</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-cli-powsybl7</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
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
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/stage/lib</outputDirectory>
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
                <property name="top" value="pmuplan-${project.version}"/>
                <property name="lib" location="${project.build.directory}/stage/lib"/>
                <property name="schema" location="${project.build.directory}/pmuplan-study.schema.json"/>
                <java classname="org.pmuplan.formats.internal.editor.StudySchema" fork="true" failonerror="true">
                  <classpath><fileset dir="${lib}"/></classpath>
                  <arg file="${schema}"/>
                </java>
                <zip destfile="${project.build.directory}/${top}.zip" compress="false">
                  <zipfileset dir="src/bin" prefix="${top}/bin" filemode="755"/>
                  <zipfileset file="${pmuplan.root}/bundles/cli/src/main/sh/run-java.sh" prefix="${top}/bin"/>
                  <zipfileset dir="${lib}" prefix="${top}/lib"/>
                  <zipfileset dir="../itools/target/stage/all" prefix="${top}/itools">
                    <present present="srconly" targetdir="${lib}"/>
                  </zipfileset>
                  <zipfileset dir="../powsybl7/target/stage" prefix="${top}"/>
                  <zipfileset dir="../console/target/console" prefix="${top}/console"/>
                  <zipfileset file="${schema}" prefix="${top}"/>
                  <zipfileset file="src/README.md" prefix="${top}"/>
                  <zipfileset dir="${pmuplan.root}" prefix="${top}"
                              includes="LICENSE, THIRD-PARTY.md, docs/**, examples/**"/>
                </zip>
                <attachartifact file="${project.build.directory}/${top}.zip" type="zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
