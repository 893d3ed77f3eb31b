<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven. Publishes the features and the bundles as a p2 repository. -->
<project name="repository" default="repository">
  <property name="stage" location="${project.build.directory}/stage"/>
  <property name="p2" location="${project.build.directory}/p2"/>
  <property name="repository" location="${project.build.directory}/repository"/>
  <!-- p2 escapes an address itself, so a space must stay a space. -->
  <property name="repository.url" value="file:${repository}"/>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true" timeout="300000">
        <classpath><fileset dir="${p2}/plugins" includes="*.equinox.launcher_*"/></classpath>
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="-nosplash -consoleLog -application org.eclipse.equinox.p2.publisher.@{application}"/>
        <arg value="-configuration"/>
        <arg file="${stage}/configuration"/>
        <arg value="-metadataRepository"/>
        <arg value="${repository.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="repository">
    <pathconvert property="p2.bundles" pathsep=",">
      <fileset dir="${p2}/plugins" excludes="org.eclipse.osgi_*, *.gogo.*, *.equinox.console_*"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <regexpmapper from=".*\.(felix\.scr|core\.runtime)_.*" to="reference:file:\0@start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${stage}/configuration"/>
    <echo file="${stage}/configuration/config.ini">osgi.bundles=${p2.bundles}
osgi.instance.area=@none
osgi.compatibility.bootdelegation=true
</echo>
    <copy todir="${stage}" encoding="UTF-8">
      <fileset dir="src"/>
      <filterchain><expandproperties/></filterchain>
    </copy>
    <move file="${stage}/features" todir="${stage}/source"/>
    <p2 application="FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName pmuplan -artifactRepositoryName pmuplan"/>
      <arg value="-artifactRepository"/>
      <arg value="${repository.url}"/>
      <arg value="-source"/>
      <arg file="${stage}/source"/>
    </p2>
    <p2 application="CategoryPublisher">
      <arg value="-categoryDefinition"/>
      <arg value="file:${stage}/category.xml"/>
    </p2>
    <zip destfile="${project.build.directory}/pmuplan-${project.version}-p2.zip" compress="false">
      <fileset dir="${repository}"/>
      <fileset dir="${pmuplan.root}" includes="LICENSE, THIRD-PARTY.md"/>
    </zip>
  </target>
</project>
