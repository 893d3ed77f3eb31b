<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pmuplan.service.feature" label="PMU placement service" version="${project.version}">
  <description>The service and its solvers, for a product that exports PowSyBl.</description>
  <license url="https://www.mozilla.org/MPL/2.0/">Mozilla Public License 2.0</license>
  <plugin id="org.pmuplan.core" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.iidm" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.exact" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.highs" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.heuristics" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.verification" version="${project.version}" unpack="false"/>
</feature>
