<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.report.sections">
    <section id="studies" order="80" class="org.claybench.studies.StudySection"/>
  </extension>
  <extension point="org.claybench.model.checks">
    <check class="org.claybench.studies.StudyCheck"/>
  </extension>
</plugin>
