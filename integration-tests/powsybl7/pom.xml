<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-powsybl7-tests</artifactId>
  <description>Other modules' tests once more: the same classes, on PowSyBl 7 and a Java of 21 or later.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.pmuplan</groupId>
        <artifactId>pmuplan-target-platform-powsybl7</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-scripting</artifactId>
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
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- These are built first, and their tests taken from their build folders. -->
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-optima-tests</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-networks-tests</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-scripting-tests</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pmuplan</groupId>
      <artifactId>pmuplan-host-tests</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <!-- Maven's own Java, unless that is too old. The first value of a property stays. -->
                <condition property="pmuplan.jdk21" value="${java.home}">
                  <javaversion atleast="21"/>
                </condition>
                <pathconvert property="installed" setonempty="false">
                  <first>
                    <multirootfileset basedirs="/usr/lib/jvm,/Library/Java/JavaVirtualMachines" erroronmissingdir="false"
                                      includes="*/release, */Contents/Home/release">
                      <containsregexp expression="^JAVA_VERSION=.(2[1-9]|[3-9]\d)"/>
                    </multirootfileset>
                  </first>
                  <globmapper from="*/release" to="*"/>
                </pathconvert>
                <condition property="pmuplan.jdk21" value="${installed}">
                  <isset property="installed"/>
                </condition>
                <property name="newer.java" location="${pmuplan.jdk21}/bin/java"/>
                <condition property="newer.skipped" else="false">
                  <or>
                    <not><isset property="pmuplan.jdk21"/></not>
                    <istrue value="${maven.test.skip}"/>
                  </or>
                </condition>
                <echo level="warning" xmlns:unless="ant:unless" unless:set="pmuplan.jdk21"
                      message="The tests on PowSyBl 7 are SKIPPED: no Java 21 or later was found. Name one with -Dpmuplan.jdk21=FOLDER."/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skip>${newer.skipped}</skip>
          <jvm>${newer.java}</jvm>
          <argLine>--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow</argLine>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <pmuplan.version>${project.version}</pmuplan.version>
            <!-- The longest solves gain nothing from a second PowSyBl. -->
            <pmuplan.slow>false</pmuplan.slow>
            <pmuplan.onPowsybl7>true</pmuplan.onPowsybl7>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>field</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <testClassesDirectory>../networks/target/test-classes</testClassesDirectory>
              <includes>ExpectedResultsTest</includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>matpower</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../../bundles/matpower/target/test-classes</testClassesDirectory>
                  <includes>*Test, !FuzzTest</includes>
                </configuration>
              </execution>
              <execution>
                <id>cases</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../../bundles/cases/target/test-classes</testClassesDirectory>
                  <includes>*Test, !LimitsTest</includes>
                </configuration>
              </execution>
              <execution>
                <id>networks</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../networks/target/test-classes</testClassesDirectory>
                  <includes>*Test, !ExpectedResultsTest</includes>
                </configuration>
              </execution>
              <execution>
                <id>optima</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../optima/target/test-classes</testClassesDirectory>
                  <includes>OptimaTest</includes>
                </configuration>
              </execution>
              <execution>
                <id>itools</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../scripting/target/test-classes</testClassesDirectory>
                  <includes>*IT</includes>
                </configuration>
              </execution>
              <execution>
                <id>hosts</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <testClassesDirectory>../hosts/target/test-classes</testClassesDirectory>
                  <includes>*IT, !FreshCloneIT, !WorkbenchIT, !StudySchemaIT</includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
