<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.ui.pages">
    <page id="laboratory" name="Laboratory" order="80" class="org.claybench.ui.lab.LaboratoryPage"/>
    <page id="monitoring" name="Monitoring" order="85" class="org.claybench.ui.lab.MonitoringPage" shows="Monitoring"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.claybench.ui.lab.importLayers" name="Import Layers"/>
    <command id="org.claybench.ui.lab.importLoads" name="Import Load History"/>
    <command id="org.claybench.ui.lab.importReadings" name="Import Readings"/>
    <command id="org.claybench.ui.lab.laboratory" name="Soil from Oedometer Test"/>
    <command id="org.claybench.ui.lab.backAnalysis" name="Back-analysis"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.claybench.ui.lab.importLayers" class="org.claybench.ui.lab.LabHandler:layers">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.lab.importLoads" class="org.claybench.ui.lab.LabHandler:loads">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.lab.importReadings" class="org.claybench.ui.lab.LabHandler:readings">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.lab.laboratory" class="org.claybench.ui.lab.LabHandler:laboratory">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.lab.backAnalysis" class="org.claybench.ui.lab.LabHandler:backAnalysis">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import">
      <menu id="org.claybench.ui.lab.import" label="Import" mnemonic="I">
        <command commandId="org.claybench.ui.lab.importLayers" label="Layers or AGS Strata…" mnemonic="L"/>
        <command commandId="org.claybench.ui.lab.importLoads" label="Load History…" mnemonic="H"/>
        <command commandId="org.claybench.ui.lab.importReadings" label="Monitoring Readings…" mnemonic="M"/>
        <command commandId="org.claybench.ui.lab.laboratory" label="Oedometer Test…" mnemonic="O"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:analysis?after=lab">
      <command commandId="org.claybench.ui.lab.backAnalysis" label="Back-analysis…" mnemonic="B"/>
    </menuContribution>
  </extension>
</plugin>
