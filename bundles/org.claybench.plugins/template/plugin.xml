<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="laplace" name="Laplace transform" class="com.example.laplace.LaplaceSolver"
        citation="Numerical inversion on the fixed Talbot contour"
        description="Exact in uniform layers, with no time steps.">
      <!-- Not cycles: each knot of the load costs an inversion. -->
      <handles layers="true" clay="true" linearSoils="true" varyingSoils="true" freeDraining="true" drains="true"
          lateDrains="true" vacuum="true" depthLoads="true" stages="true" unloading="true"/>
      <option name="points" label="Contour points" type="integer" default="12" min="6" max="32"
          help="Values of the transform in each inversion."/>
      <option name="slices" label="Slices" type="integer" default="40" min="1" max="200"
          help="Pieces into which a stretch is cut if anything varies within it."/>
    </linearSolver>
  </extension>
  <extension point="org.claybench.core.creepMethods">
    <creepMethod id="buisman" name="Logarithmic creep from loading" class="com.example.laplace.BuismanCreep"
        citation="After Buisman's logarithmic law; an example, not a design method"
        description="Creep grows with the logarithm of the time since loading, times the degree of consolidation.">
      <option name="overconsolidatedShare" label="Share in overconsolidated clay" type="number" default="0.2"
          min="0" max="1" help="The share of the creep that remains where the clay stays overconsolidated."/>
    </creepMethod>
  </extension>
</plugin>
