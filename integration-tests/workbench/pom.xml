<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pmuplan</groupId>
    <artifactId>pmuplan-integration-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pmuplan-workbench-robot</artifactId>
  <description>The Eclipse 4.35 workbench for Linux, from Maven's artifacts, and the bundle that works it in a test.</description>

  <!-- Eclipse's own poms give most of these as ranges. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.eclipse.platform</groupId>
        <artifactId>org.eclipse.core.resources</artifactId>
        <version>3.22.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.platform</groupId>
        <artifactId>org.eclipse.core.runtime</artifactId>
        <version>3.33.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.platform</groupId>
        <artifactId>org.eclipse.e4.emf.xpath</artifactId>
        <version>0.6.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.emf</groupId>
        <artifactId>org.eclipse.emf.common</artifactId>
        <version>2.47.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.emf</groupId>
        <artifactId>org.eclipse.emf.ecore</artifactId>
        <version>2.44.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.emf</groupId>
        <artifactId>org.eclipse.emf.ecore.change</artifactId>
        <version>2.18.0</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.emf</groupId>
        <artifactId>org.eclipse.emf.ecore.xmi</artifactId>
        <version>2.41.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.platform</artifactId>
      <version>4.35.0</version>
      <exclusions>
        <exclusion>
          <groupId>org.eclipse.platform</groupId>
          <artifactId>org.eclipse.swt</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui.ide.application</artifactId>
      <version>1.5.600</version>
      <exclusions>
        <exclusion>
          <groupId>org.eclipse.platform</groupId>
          <artifactId>org.eclipse.swt</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- It names its fragment by a property that Maven lacks. -->
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt</artifactId>
      <version>3.129.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.129.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.launcher</artifactId>
      <version>1.6.1000</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.event</artifactId>
      <version>1.7.100</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.birt.runtime</groupId>
      <artifactId>org.w3c.css.sac</artifactId>
      <version>1.3.1.v200903091627</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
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
                <property name="plugins" location="${project.build.directory}/eclipse/plugins"/>
                <delete dir="${plugins}"/>
                <copy todir="${plugins}" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name regex="/(org\.|jakarta\.|jna-|icu4j-|bc[a-z]+-|xz-)[^/]*\.jar$"/>
                  </restrict>
                  <file file="${project.build.directory}/${project.build.finalName}.jar"/>
                </copy>
                <!-- Eclipse asks for Batik as one bundle, and Maven's jars of it have no OSGi headers. -->
                <jar destfile="${plugins}/batik.jar" duplicate="preserve">
                  <archives>
                    <zips>
                      <restrict>
                        <path refid="maven.runtime.classpath"/>
                        <name regex="/(batik-|xmlgraphics-)[^/]*\.jar$"/>
                      </restrict>
                    </zips>
                  </archives>
                  <manifest>
                    <attribute name="Bundle-ManifestVersion" value="2"/>
                    <attribute name="Bundle-SymbolicName" value="org.apache.batik.css"/>
                    <attribute name="Bundle-Version" value="1.17.0"/>
                    <attribute name="Export-Package" value="org.apache.batik.css.parser"/>
                    <attribute name="Import-Package" value="org.w3c.css.sac,org.w3c.dom,org.w3c.dom.css"/>
                  </manifest>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
