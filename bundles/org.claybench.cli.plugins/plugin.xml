<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.cli.commands">
    <command name="verify" summary="Check the solvers against the reference cases."
        class="org.claybench.cli.plugins.VerifyCommand"/>
    <command name="plugins" summary="Install, list, remove or build plug-ins."
        class="org.claybench.cli.plugins.PluginsCommand"/>
    <command name="new-plugin" summary="Write a working plug-in to start your own from."
        class="org.claybench.cli.plugins.NewPluginCommand"/>
  </extension>
</plugin>
