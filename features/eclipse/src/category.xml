<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.pmuplan" label="PMU placement"/>
  <feature id="org.pmuplan.feature" version="${project.version}">
    <category name="org.pmuplan"/>
  </feature>
  <feature id="org.pmuplan.powsybl7.feature" version="${project.version}">
    <category name="org.pmuplan"/>
  </feature>
  <feature id="org.pmuplan.service.feature" version="${project.version}">
    <category name="org.pmuplan"/>
  </feature>
  <feature id="org.pmuplan.workbench.feature" version="${project.version}">
    <category name="org.pmuplan"/>
  </feature>
</site>
