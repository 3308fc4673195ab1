<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.report.sections">
    <section id="site" order="60" class="org.claybench.site.SiteReport"/>
  </extension>
</plugin>
