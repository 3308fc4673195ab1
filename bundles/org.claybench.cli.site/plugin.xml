<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.cli.commands">
    <command name="map" summary="Map the settlement of a site, or cut a section through it." class="org.claybench.cli.site.MapCommand"/>
    <command name="points" summary="List the settlement of the points, and the distortion between them." class="org.claybench.cli.site.PointsCommand"/>
  </extension>
</plugin>
