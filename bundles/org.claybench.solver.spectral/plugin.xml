<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.core.solvers">
    <linearSolver id="spectral" name="Spectral" role="default" class="org.claybench.solver.spectral.SpectralSolver"
        description="Galerkin's method with an eigen-decomposition, integrated exactly in time. Fast and accurate for any layering."
        citation="Walker and Indraratna (2009), as used by Yin, Chen and Feng (2022)">
      <handles layers="true" clay="true" linearSoils="true" varyingSoils="true" freeDraining="true" drains="true"
          lateDrains="true" vacuum="true" depthLoads="true" stages="true" unloading="true" cycles="true"/>
      <option name="basis" label="Basis" type="choice" default="polynomial" choices="polynomial,sine"
          help="Polynomials that follow the layers, or Walker's global sines as the papers used them."/>
      <option name="degree" label="Degree" type="integer" default="5" min="3" max="10"
          help="Degree of the polynomials, with the polynomial basis."/>
      <option name="terms" label="Terms" type="integer" default="30" min="1" max="200"
          help="Number of sines, with the sine basis."/>
    </linearSolver>
  </extension>
</plugin>
