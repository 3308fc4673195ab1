<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.ui.pages">
    <page id="plan" name="Plan" order="70" class="org.claybench.ui.site.PlanPage" shows="Point"/>
  </extension>
</plugin>
