<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pmuplan.workbench.feature" label="PMU placement workbench" version="${project.version}">
  <description>Menus, a result editor and study markers. Select the feature with PowSyBl 6 or 7 too, or p2 chooses the PowSyBl.</description>
  <license url="https://www.mozilla.org/MPL/2.0/">Mozilla Public License 2.0</license>
  <includes id="org.pmuplan.service.feature" version="${project.version}"/>
  <!-- p2 follows the imports of these two to the readers, the writers and a PowSyBl. -->
  <plugin id="org.pmuplan.workbench" version="${project.version}" unpack="false"/>
  <plugin id="org.pmuplan.powsybl.plugins" version="${project.version}" fragment="true" unpack="false"/>
</feature>
