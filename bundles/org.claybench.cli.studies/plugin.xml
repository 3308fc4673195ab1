<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.cli.commands">
    <command name="sweep" summary="Run an analysis over ranges of its numbers or options." class="org.claybench.cli.studies.SweepCommand"/>
    <command name="tornado" summary="Rank an analysis's numbers by how far they move the settlement." class="org.claybench.cli.studies.TornadoCommand"/>
    <command name="uncertainty" summary="Sample distributions for percentiles and the probability of exceeding a limit." class="org.claybench.cli.studies.UncertaintyCommand"/>
    <command name="design" summary="Find a drain spacing, a surcharge or the fill for a level." class="org.claybench.cli.studies.DesignCommand"/>
    <command name="study" summary="Run the studies and design aids that a project holds." class="org.claybench.cli.studies.StudyCommand"/>
  </extension>
</plugin>
