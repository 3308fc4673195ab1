<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.claybench.ui.plugins.manage" name="Plug-ins…" description="Install or remove solvers and creep methods"
        defaultHandler="org.claybench.ui.plugins.PluginsDialog$Open"/>
    <command id="org.claybench.ui.plugins.verify" name="Verify Methods…" description="Check the solvers against the reference cases"
        defaultHandler="org.claybench.ui.plugins.VerifyDialog$Open"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:tools?after=additions">
      <command commandId="org.claybench.ui.plugins.verify" mnemonic="V"/>
      <command commandId="org.claybench.ui.plugins.manage" mnemonic="P"/>
    </menuContribution>
  </extension>
</plugin>
