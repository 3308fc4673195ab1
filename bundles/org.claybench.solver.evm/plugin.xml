<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="evm" name="Eigenvalue method" class="org.claybench.solver.evm.EvmSolver"
        citation="El Gendy and El Gendy, GEO Tools: Degree of Consolidation, GEOTEC Office, section 5.2"
        description="The explicit finite difference operator, raised to a power through its eigenvectors, so that any time costs the same.">
      <handles layers="true" clay="true" linearSoils="true" varyingSoils="true" freeDraining="true" drains="true"
        lateDrains="true" vacuum="true" depthLoads="true" stages="true" unloading="true" cycles="true"/>
      <option name="intervals" label="Depth intervals" type="integer" default="0" min="0" max="2000"
          help="Intervals in each column between drained faces, of even Δz/√cv; 0 lets the grid follow the solution."/>
      <option name="operator" label="Operator α" type="number" default="0.16666666666666666" min="0.001" max="0.5"
          help="cv Δt/Δz² of the explicit scheme: stable up to 1/2, most accurate at 1/6."/>
    </linearSolver>
  </extension>
</plugin>
