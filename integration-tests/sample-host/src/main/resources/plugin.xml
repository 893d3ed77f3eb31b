<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.pmuplan.sample.host.planRing" name="Plan the Sample Ring"
             defaultHandler="org.pmuplan.sample.host.PlanRingHandler"/>
  </extension>
</plugin>
