<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Hosts call these commands: their ids and parameters are promised. -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.pmuplan.workbench.commands" name="PMU Placement"/>
    <command id="org.pmuplan.workbench.place" name="Place PMUs" categoryId="org.pmuplan.workbench.commands"
             description="Find the substations to open in the selected network"
             defaultHandler="org.pmuplan.workbench.internal.run.RunHandler">
      <commandParameter id="study" name="Study"/>
      <commandParameter id="solver" name="Solver"/>
      <commandParameter id="folder" name="Folder"/>
      <commandParameter id="dialog" name="Dialog"/>
    </command>
    <command id="org.pmuplan.workbench.check" name="Check Plan" categoryId="org.pmuplan.workbench.commands"
             description="Judge a PMU plan on the selected network"
             defaultHandler="org.pmuplan.workbench.internal.run.RunHandler">
      <commandParameter id="study" name="Study"/>
      <commandParameter id="plan" name="Plan"/>
      <commandParameter id="folder" name="Folder"/>
      <commandParameter id="dialog" name="Dialog"/>
    </command>
    <command id="org.pmuplan.workbench.inspect" name="Inspect" categoryId="org.pmuplan.workbench.commands"
             description="Show how PMU placement understands the selected network"
             defaultHandler="org.pmuplan.workbench.internal.run.RunHandler">
      <commandParameter id="study" name="Study"/>
      <commandParameter id="folder" name="Folder"/>
      <commandParameter id="dialog" name="Dialog"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.pmuplan.workbench.place" icon="icons/phasor.png"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.pmuplan.workbench.caseTester" type="java.lang.Object" namespace="org.pmuplan.workbench"
                    properties="isCase" class="org.pmuplan.workbench.internal.run.CaseTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.pmuplan.workbench.casesSelected">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <test property="org.pmuplan.workbench.isCase" forcePluginActivation="true"/>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <separator name="org.pmuplan.workbench.group" visible="true"/>
      <command commandId="org.pmuplan.workbench.place" label="Place PMUs...">
        <visibleWhen><reference definitionId="org.pmuplan.workbench.casesSelected"/></visibleWhen>
      </command>
      <command commandId="org.pmuplan.workbench.check" label="Check Plan...">
        <visibleWhen><reference definitionId="org.pmuplan.workbench.casesSelected"/></visibleWhen>
      </command>
      <command commandId="org.pmuplan.workbench.inspect" label="Inspect...">
        <visibleWhen><reference definitionId="org.pmuplan.workbench.casesSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.pmuplan.workbench.result" name="PMU Placement Result" file-patterns="*.pmuplan.json"
                  base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.pmuplan.workbench.resultEditor" name="PMU Result Editor" icon="icons/phasor.png" default="true"
            class="org.pmuplan.workbench.internal.result.ResultEditor">
      <contentTypeBinding contentTypeId="org.pmuplan.workbench.result"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.pmuplan.workbench.wizards" name="PMU Placement"/>
    <wizard id="org.pmuplan.workbench.newStudy" name="PMU Study" icon="icons/phasor.png"
            category="org.pmuplan.workbench.wizards" class="org.pmuplan.workbench.internal.study.NewStudyWizard">
      <description>Create a study: what you know about your grid, and what you ask of the plan.</description>
    </wizard>
  </extension>

  <!-- New in the Project Explorer, and then File > New. -->
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.pmuplan.workbench.newStudy" menuGroupId="org.pmuplan.workbench">
      <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
    </commonWizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.pmuplan.workbench.newStudy"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="studyProblem" name="PMU Study Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="study"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.pmuplan.workbench.internal.study.StudyWatcher"/>
  </extension>
</plugin>
