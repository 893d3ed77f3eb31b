<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="pmuplan-${project.version}">

  <feature name="pmuplan" version="${project.version}" description="PMU placement, with PowSyBl and the pmu commands">
    <feature version="${project.version}">pmuplan-service</feature>
    <bundle>mvn:org.pmuplan/pmuplan-powsybl/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-powsybl-plugins/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-matpower/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-cases/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-formats/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-report/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-cli/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-shell/${project.version}</bundle>
  </feature>

  <feature name="pmuplan-service" version="${project.version}" install="manual"
           description="The PMU placement service and its solvers, for a host that exports PowSyBl">
    <bundle>mvn:org.pmuplan/pmuplan-core/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-iidm/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-exact/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-highs/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-heuristics/${project.version}</bundle>
    <bundle>mvn:org.pmuplan/pmuplan-verification/${project.version}</bundle>
    <!-- Each is installed only where the host has nothing that will do. Declarative Services are among them, since
         Karaf's own feature scr cannot be installed offline. -->
    <bundle dependency="true">mvn:org.pmuplan/pmuplan-apfloat/${project.version}</bundle>
${libraries}
  </feature>
</features>
