package org.claybench.model.check;

import static org.claybench.model.ClaybenchPackage.Literals.MONITORING__DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.MONITORING__ZEROED_ON;
import static org.claybench.model.ClaybenchPackage.Literals.READING__TIME;
import static org.claybench.model.ClaybenchPackage.Literals.READING__VALUE;
import static org.claybench.model.check.Findings.amount;
import static org.claybench.model.check.Findings.stated;

import java.util.List;
import org.claybench.model.Analysis;
import org.claybench.model.Monitoring;
import org.claybench.model.Profile;
import org.claybench.model.Reading;
import org.claybench.model.ReadingKind;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;

/** An instrument lies within its profile, and its readings are in order and in stored units. */
final class MonitoringRules {
    private MonitoringRules() {}

    static void check(Monitoring monitoring, Findings findings) {
        if (monitoring.isSetZeroedOn() && monitoring.getKind() != ReadingKind.SETTLEMENT) {
            findings.warning(
                    monitoring,
                    MONITORING__ZEROED_ON,
                    stated(monitoring, MONITORING__ZEROED_ON) + ", but applies to settlement only.");
        }
        List<Reading> readings = monitoring.getReading();
        for (int i = 1; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            if (reading.isSetTime() && reading.getTime() < readings.get(i - 1).getTime()) {
                findings.warning(
                        reading,
                        READING__TIME,
                        stated(reading, READING__TIME) + ", earlier than the reading before it.");
                break;
            }
        }
        Analysis analysis = monitoring.getAnalysis();
        Profile profile = analysis == null ? null : analysis.getProfile();
        if (profile != null && AnalysisRules.hasSoundThickness(profile)) {
            checkAgainst(monitoring, profile, findings);
        }
    }

    private static void checkAgainst(Monitoring monitoring, Profile profile, Findings findings) {
        double thickness = Elements.thickness(profile);
        if (monitoring.getDepth() > thickness + AnalysisRules.ROUNDING) {
            findings.error(
                    monitoring,
                    MONITORING__DEPTH,
                    stated(monitoring, MONITORING__DEPTH) + ", but " + Labels.place(profile) + " ends at "
                            + amount(thickness, MONITORING__DEPTH) + ".");
        }
        if (monitoring.getKind() == ReadingKind.SETTLEMENT) {
            monitoring.getReading().stream()
                    .filter(reading -> Math.abs(reading.getValue()) > thickness)
                    .findFirst()
                    .ifPresent(reading -> findings.warning(
                            reading,
                            READING__VALUE,
                            stated(reading, READING__VALUE)
                                    + ", more than the profile is thick. Settlement is in m, not mm."));
        }
    }
}
