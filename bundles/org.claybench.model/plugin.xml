<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>


<plugin>

   <extension-point id="checks" name="Project checks" schema="schema/checks.exsd"/>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated claybench -->
      <package
            uri="urn:claybench:project:1"
            class="org.claybench.model.ClaybenchPackage"
            genModel="model/claybench.genmodel"/>
   </extension>

</plugin>
