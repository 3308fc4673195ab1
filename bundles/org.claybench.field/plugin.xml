<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.report.sections">
    <section id="monitoring" order="70" class="org.claybench.field.MonitoringSection"/>
  </extension>
</plugin>
