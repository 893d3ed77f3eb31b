<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven. Fills the libraries into features.xml, and packs the KAR. -->
<project name="kar" default="kar">
  <property name="stage" location="${project.build.directory}/stage"/>
  <property name="home" location="${stage}/kar/repository/org/pmuplan/${project.artifactId}/${project.version}"/>

  <target name="kar">
    <loadfile property="libraries" srcfile="${stage}/bundles.txt">
      <filterchain>
        <linecontains><contains value=":jar:"/></linecontains>
        <linecontains negate="true"><contains value="org.pmuplan:"/></linecontains>
        <replaceregex pattern="^\W*([^:]+):([^:]+):jar:([^:]+):.*"
                      replace="    &lt;bundle dependency=&quot;true&quot;&gt;mvn:\1/\2/\3&lt;/bundle&gt;"/>
      </filterchain>
    </loadfile>
    <copy file="features.xml" todir="${stage}" encoding="UTF-8">
      <filterchain><expandproperties/></filterchain>
    </copy>
    <copy file="${stage}/features.xml" tofile="${home}/${project.artifactId}-${project.version}-features.xml"/>
    <jar destfile="${project.build.directory}/pmuplan-${project.version}.kar" compress="false">
      <fileset dir="${stage}/kar" includes="**/*.jar, **/*-features.xml"/>
      <metainf dir="${pmuplan.root}" includes="LICENSE, THIRD-PARTY.md"/>
    </jar>
  </target>
</project>
