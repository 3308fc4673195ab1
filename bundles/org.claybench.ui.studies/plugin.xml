<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.ui.pages">
    <page id="studies" name="Studies" order="90" class="org.claybench.ui.studies.StudiesPage" shows="Study,DrainDesign,SurchargeDesign,FillDesign"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.claybench.ui.studies.answer" name="Study" icon="icons/study.svg" class="org.claybench.ui.studies.AnswerView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.claybench.ui.studies.sweep" name="Sweep" description="Add this to the Studies page, for the current analysis"/>
    <command id="org.claybench.ui.studies.tornado" name="Tornado Chart" description="Add this to the Studies page, for the current analysis"/>
    <command id="org.claybench.ui.studies.uncertainty" name="Uncertainty Study" description="Add this to the Studies page, for the current analysis"/>
    <command id="org.claybench.ui.studies.drains" name="Drain Spacing" description="Add this to the Studies page, for the current analysis"/>
    <command id="org.claybench.ui.studies.surcharge" name="Surcharge" description="Add this to the Studies page, for the current analysis"/>
    <command id="org.claybench.ui.studies.fill" name="Fill to Level" description="Add this to the Studies page, for the current analysis"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.claybench.ui.studies.sweep" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.studies.tornado" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.studies.uncertainty" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.studies.drains" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.studies.surcharge" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.claybench.ui.studies.fill" class="org.claybench.ui.studies.NewStudyHandler">
      <enabledWhen><reference definitionId="org.claybench.ui.projectOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:analysis?after=studies">
      <menu label="New Study">
        <command commandId="org.claybench.ui.studies.sweep"/>
        <command commandId="org.claybench.ui.studies.tornado"/>
        <command commandId="org.claybench.ui.studies.uncertainty"/>
      </menu>
      <menu label="New Design Aid">
        <command commandId="org.claybench.ui.studies.drains"/>
        <command commandId="org.claybench.ui.studies.surcharge"/>
        <command commandId="org.claybench.ui.studies.fill"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
