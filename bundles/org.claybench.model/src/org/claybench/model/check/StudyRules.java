package org.claybench.model.check;

import static org.claybench.model.ClaybenchPackage.Literals.CORRELATION__FIRST;
import static org.claybench.model.ClaybenchPackage.Literals.CORRELATION__SECOND;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__COV;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__DEVIATION;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__MAX;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__MEAN;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__MIN;
import static org.claybench.model.ClaybenchPackage.Literals.UNCERTAINTY__TARGET;
import static org.claybench.model.ClaybenchPackage.Literals.VARIATION__TARGET;
import static org.claybench.model.check.FieldRules.sound;
import static org.claybench.model.check.Findings.given;
import static org.claybench.model.check.Findings.stated;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.claybench.model.Correlation;
import org.claybench.model.Distribution;
import org.claybench.model.Project;
import org.claybench.model.Study;
import org.claybench.model.Uncertainty;
import org.claybench.model.fields.Suggestions;
import org.claybench.model.target.Target;
import org.claybench.model.target.TargetException;
import org.claybench.tables.Numbers;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** A study's targets exist, and its distributions are fully given. */
final class StudyRules {
    /** Begins a factor on every number of a name, which is resolved when the study is planned. */
    private static final String FACTOR = "factor.";

    private StudyRules() {}

    static void check(Study study, Findings findings) {
        if (!(study.eContainer() instanceof Project project)) {
            return;
        }
        Set<String> varied = new HashSet<>();
        study.getVary().forEach(variation -> checkTarget(project, variation, VARIATION__TARGET, varied, findings));
        Set<String> uncertain = new TreeSet<>();
        for (Uncertainty uncertainty : study.getUncertain()) {
            checkTarget(project, uncertainty, UNCERTAINTY__TARGET, uncertain, findings);
            checkDistribution(uncertainty, findings);
        }
        Set<Set<String>> pairs = new HashSet<>();
        study.getCorrelation().forEach(correlation -> checkCorrelation(correlation, uncertain, pairs, findings));
    }

    private static void checkTarget(
            Project project, EObject element, EAttribute feature, Set<String> seen, Findings findings) {
        if (!(element.eGet(feature) instanceof String path) || findings.isFull()) {
            return;
        }
        try {
            if (!path.startsWith(FACTOR)
                    && !Target.resolve(project, path).isNumeric()
                    && element instanceof Uncertainty) {
                findings.error(element, feature, stated(element, feature) + ", which is not a number.");
            }
        } catch (TargetException e) {
            findings.error(element, feature, "target " + e.getMessage());
        }
        if (!seen.add(path)) {
            findings.error(element, feature, stated(element, feature) + ", which is listed twice. Remove one.");
        }
    }

    private static void checkDistribution(Uncertainty item, Findings findings) {
        Distribution shape = item.getDistribution();
        boolean bounded = shape == Distribution.UNIFORM || shape == Distribution.TRIANGULAR;
        EAttribute spread = given(item, UNCERTAINTY__COV) ? UNCERTAINTY__COV : UNCERTAINTY__DEVIATION;
        if (item.isSetCov() && item.isSetDeviation()) {
            findings.error(
                    item,
                    UNCERTAINTY__COV,
                    stated(item, UNCERTAINTY__COV) + " and " + stated(item, UNCERTAINTY__DEVIATION)
                            + ". Give only one.");
        }
        for (EAttribute feature : bounded ? List.of(UNCERTAINTY__MIN, UNCERTAINTY__MAX) : List.of(spread)) {
            if (!given(item, feature)) {
                findings.error(
                        item,
                        feature,
                        feature.getName() + " is missing. A " + shape.getLiteral() + " distribution needs it"
                                + (bounded ? "." : ", or cov."));
            }
        }
        for (EAttribute feature : List.of(spread, UNCERTAINTY__MEAN)) {
            if (item.eIsSet(feature) && (feature == UNCERTAINTY__MEAN ? shape == Distribution.UNIFORM : bounded)) {
                findings.warning(
                        item,
                        feature,
                        stated(item, feature) + ", but has no effect on a " + shape.getLiteral() + " distribution.");
            }
        }
        if (sound(item, UNCERTAINTY__MIN, UNCERTAINTY__MAX) && item.getMin() >= item.getMax()) {
            findings.error(
                    item,
                    UNCERTAINTY__MAX,
                    stated(item, UNCERTAINTY__MAX) + ", but must be above min, " + Numbers.shortest(item.getMin())
                            + ".");
        } else if (item.isSetMean()
                && shape != Distribution.UNIFORM
                && (item.isSetMin() && item.getMean() < item.getMin()
                        || item.isSetMax() && item.getMean() > item.getMax())) {
            findings.error(
                    item, UNCERTAINTY__MEAN, stated(item, UNCERTAINTY__MEAN) + ", but must lie between min and max.");
        }
        if (shape == Distribution.LOGNORMAL && item.isSetMean() && item.getMean() <= 0) {
            findings.error(
                    item,
                    UNCERTAINTY__MEAN,
                    stated(item, UNCERTAINTY__MEAN) + ", but must be above 0 in a lognormal distribution.");
        }
    }

    private static void checkCorrelation(
            Correlation correlation, Set<String> uncertain, Set<Set<String>> pairs, Findings findings) {
        Set<String> pair = new HashSet<>();
        for (EAttribute feature : List.of(CORRELATION__FIRST, CORRELATION__SECOND)) {
            if (!(correlation.eGet(feature) instanceof String path) || findings.isFull()) {
                return;
            }
            if (!uncertain.contains(path)) {
                findings.error(
                        correlation,
                        feature,
                        (stated(correlation, feature) + ", which is not one of the study's uncertain numbers. "
                                        + Suggestions.hint(path, uncertain))
                                .strip());
            } else if (!pair.add(path)) {
                findings.error(
                        correlation,
                        feature,
                        stated(correlation, feature) + ", as is first. Name two different numbers.");
            }
        }
        if (pair.size() == 2 && !pairs.add(pair)) {
            findings.error(correlation, CORRELATION__SECOND, "this pair has a correlation already. Remove one.");
        }
    }
}
