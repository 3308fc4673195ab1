<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="lem" name="Layer equation method" class="org.claybench.solver.lem.LemSolver"
        citation="Herrmann and El Gendy (2014); El Gendy and El Gendy, GEO Tools: Degree of Consolidation, GEOTEC Office, section 5.3"
        description="The exact eigenfunctions of the layered column, by transfer matrices. It needs no grid.">
      <handles layers="true" clay="true" linearSoils="true" varyingSoils="true" freeDraining="true" drains="true"
        lateDrains="true" vacuum="true" depthLoads="true" stages="true" unloading="true" cycles="true"/>
      <option name="terms" label="Terms" type="integer" default="0" min="0" max="1000"
          help="Terms at which the series is cut; 0 gives its converged sum at every time."/>
      <option name="collocation" label="Fit by collocation" type="boolean" default="false"
          help="Match the load at one node per term, as in the book, instead of projecting it with the weight mv."/>
    </linearSolver>
  </extension>
</plugin>
