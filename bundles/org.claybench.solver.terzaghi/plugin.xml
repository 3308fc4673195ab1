<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="terzaghi" name="Terzaghi (hand calculation)" class="org.claybench.solver.terzaghi.TerzaghiSolver"
        citation="Terzaghi (1925); Carrillo (1942); US Department of the Navy (1982)"
        description="The series for one layer, an equivalent thickness for several, and Carrillo's formula for drains. Exact for one uniform layer; it warns wherever it is approximate.">
      <handles layers="true" clay="true" linearSoils="true" varyingSoils="true" freeDraining="true" drains="true"
        lateDrains="true" vacuum="true" depthLoads="true" stages="true" unloading="true" cycles="true"/>
    </linearSolver>
  </extension>
</plugin>
