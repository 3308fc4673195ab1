import java.nio.file.Path;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.reporting.Report;

/** Runs PMD, and exits with 1 on any finding. Arguments: the rule set, then a file that lists the sources. */
public final class RunPmd {
    public static void main(String[] arguments) {
        PMDConfiguration configuration = new PMDConfiguration();
        configuration.addRuleSet(arguments[0]);
        configuration.setInputFilePath(Path.of(arguments[1]));
        configuration.setIgnoreIncrementalAnalysis(true);
        configuration.setDefaultLanguageVersion(
                configuration.getLanguageRegistry().getLanguageVersionById("java", "17"));
        try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
            int files = pmd.files().getCollectedFiles().size();
            Report report = pmd.performAnalysisAndCollectReport();
            report.getViolations()
                    .forEach(found -> System.out.println(found.getFileId().getAbsolutePath() + ":"
                            + found.getBeginLine() + ": " + found.getDescription() + " ["
                            + found.getRule().getName() + "]"));
            int faults = report.getViolations().size() + pmd.getReporter().numErrors();
            System.out.println("PMD found " + faults + " faults in " + files + " files.");
            System.exit(faults > 0 || files == 0 ? 1 : 0);
        }
    }
}
