<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.claybench.cli.commands">
    <command name="oedometer" summary="Cc, Cr and preconsolidation stress of each specimen in a file." class="org.claybench.cli.lab.OedometerCommand"/>
    <command name="time-curve" summary="cv, end of primary and creep from one load step." class="org.claybench.cli.lab.TimeCurveCommand"/>
    <command name="make-soil" summary="Make a soil from an oedometer specimen." class="org.claybench.cli.lab.MakeSoilCommand"/>
    <command name="import" summary="Read layers, a load history or readings into a project." class="org.claybench.cli.lab.ImportCommand"/>
    <command name="forecast" summary="Asaoka's and the hyperbolic forecast from settlement readings." class="org.claybench.cli.lab.ForecastCommand"/>
    <command name="back-analyse" summary="Fit parameters to monitoring, with confidence intervals." class="org.claybench.cli.lab.BackAnalyseCommand"/>
  </extension>
</plugin>
