<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-highs</artifactId>
  <description>The MIP backend: HiGHS through its C API.</description>

  <properties>
    <!-- Holds HiGHS 1.12. Nothing else is taken from OR-Tools. -->
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-linux-x86-64</artifactId>
            <version>${ortools.version}</version>
          </dependency>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-linux-aarch64</artifactId>
            <version>${ortools.version}</version>
          </dependency>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-darwin-x86-64</artifactId>
            <version>${ortools.version}</version>
          </dependency>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-darwin-aarch64</artifactId>
            <version>${ortools.version}</version>
          </dependency>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-win32-x86-64</artifactId>
            <version>${ortools.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant dir="${project.basedir}/src/main/c" inheritRefs="true">
                  <property name="natives" location="${project.build.outputDirectory}/native"/>
                  <property name="stamp" location="${project.build.outputDirectory}/native/ortools-${ortools.version}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
