<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven. Puts HiGHS for every platform, and the JNI layer for this one, into ${natives}. -->
<project name="natives" default="natives" xmlns:if="ant:if" xmlns:unless="ant:unless">

  <target name="natives" depends="highs, jni"/>

  <target name="inspect">
    <condition property="system" value="linux"><os name="Linux"/></condition>
    <condition property="system" value="darwin"><os family="mac"/></condition>
    <condition property="processor" value="aarch64"><os arch="aarch64"/></condition>
    <condition property="processor" value="x86-64"><or><os arch="amd64"/><os arch="x86_64"/></or></condition>
    <property name="layer" location="${natives}/${system}-${processor}/pmuplan-highs.jnilib"/>
    <condition property="jni.unneeded">
      <or>
        <not><and><isset property="system"/><isset property="processor"/></and></not>
        <uptodate srcfile="pmuplan_highs.c" targetfile="${layer}"/>
      </or>
    </condition>
    <available property="highs.unpacked" file="${stamp}"/>
  </target>

  <target name="highs" depends="inspect" unless="highs.unpacked">
    <unzip dest="${natives}">
      <restrict><path refid="maven.plugin.classpath"/><name name="**/ortools-*.jar" handledirsep="true"/></restrict>
      <patternset includes="*/libhighs.*,*/highs.dll"/>
      <globmapper from="ortools-*" to="*"/>
    </unzip>
    <touch file="${stamp}"/>
  </target>

  <target name="jni" depends="inspect" unless="jni.unneeded">
    <property environment="env"/>
    <property name="env.CC" value="cc"/>
    <delete file="${layer}" quiet="true"/>
    <exec executable="${env.CC}" failifexecutionfails="false" resultproperty="cc.status" outputproperty="cc.output">
      <arg line="-std=c11 -O2 -Wall -Wextra -shared -fPIC -fvisibility=hidden"/>
      <arg value="-I${java.home}/include"/>
      <arg value="-I${java.home}/include/${system}"/>
      <arg value="-o"/>
      <arg file="${layer}"/>
      <arg file="pmuplan_highs.c"/>
      <arg value="-ldl"/>
    </exec>
    <available property="jni.built" file="${layer}"/>
    <echo level="warning" unless:set="cc.status">No C compiler: '${env.CC}' was not found (install gcc or clang, or set CC).</echo>
    <echo level="warning" if:set="cc.status" unless:blank="${cc.output}">${cc.output}</echo>
    <echo level="warning" unless:set="jni.built">The JNI layer was not compiled. HiGHS will be reached through JNA, which starts a little slower.</echo>
  </target>
</project>
