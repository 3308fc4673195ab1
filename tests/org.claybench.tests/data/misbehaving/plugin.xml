<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="throws" name="Throws" class="bad.Throws" citation="None" description="Misbehaves.">
      <handles linearSoils="true" depthLoads="true"/>
    </linearSolver>
    <linearSolver id="nan" name="NotANumber" class="bad.NotANumber" citation="None" description="Misbehaves.">
      <handles linearSoils="true" depthLoads="true"/>
    </linearSolver>
    <linearSolver id="endless" name="Endless" class="bad.Endless" citation="None" description="Misbehaves.">
      <handles linearSoils="true" depthLoads="true"/>
    </linearSolver>
  </extension>
</plugin>
