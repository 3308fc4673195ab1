package org.claybench.model.check;

import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__DRAINS;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__END_TIME;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__IMMEDIATE_SETTLEMENT;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__LOADING;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__PROFILE;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__SKEMPTON_BJERRUM;
import static org.claybench.model.ClaybenchPackage.Literals.ANALYSIS__STRESS_DISTRIBUTION;
import static org.claybench.model.ClaybenchPackage.Literals.DRAINS__DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.DRAINS__INSTALLED_ON;
import static org.claybench.model.ClaybenchPackage.Literals.LAYER__THICKNESS;
import static org.claybench.model.ClaybenchPackage.Literals.LEVEL_CHANGE__DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.LOAD__FOUNDING_DEPTH;
import static org.claybench.model.ClaybenchPackage.Literals.OPTION__NAME;
import static org.claybench.model.check.FieldRules.sound;
import static org.claybench.model.check.Findings.amount;
import static org.claybench.model.check.Findings.given;
import static org.claybench.model.check.Findings.stated;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.claybench.model.Analysis;
import org.claybench.model.Boundary;
import org.claybench.model.Drains;
import org.claybench.model.Layer;
import org.claybench.model.Loading;
import org.claybench.model.Option;
import org.claybench.model.Profile;
import org.claybench.model.Vacuum;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.eclipse.emf.ecore.EAttribute;

/** Whether an analysis's profile, drains and loading fit together. */
final class AnalysisRules {
    /** A depth in m that is only rounding in a sum of thicknesses. */
    static final double ROUNDING = 1e-6;

    private AnalysisRules() {}

    static void check(Analysis analysis, Findings findings) {
        Set<String> names = new HashSet<>();
        for (Option option : analysis.getOption()) {
            if (option.getName() != null && !names.add(option.getName())) {
                findings.error(option, OPTION__NAME, "the option is given twice. Remove one.");
            }
        }
        Profile profile = analysis.getProfile();
        Loading loading = analysis.getLoading();
        if (profile != null) {
            checkWayOut(analysis, profile, findings);
        }
        if (profile != null && loading != null && hasSoundThickness(profile)) {
            checkDepths(analysis, Elements.thickness(profile), findings);
        }
        if (loading != null) {
            loading.getVacuum().forEach(vacuum -> checkVacuum(analysis, vacuum, findings));
            checkAreaSettings(analysis, loading, findings);
        }
        Drains drains = analysis.getDrains();
        if (drains != null && sound(analysis, ANALYSIS__END_TIME) && drains.getInstalledOn() >= analysis.getEndTime()) {
            findings.warning(
                    analysis,
                    ANALYSIS__END_TIME,
                    stated(analysis, ANALYSIS__END_TIME) + ", but its drains' " + stated(drains, DRAINS__INSTALLED_ON)
                            + ", so they do not work before then.");
        }
    }

    static boolean hasSoundThickness(Profile profile) {
        return !profile.getLayer().isEmpty()
                && profile.getLayer().stream().allMatch(layer -> sound(layer, LAYER__THICKNESS));
    }

    private static void checkWayOut(Analysis analysis, Profile profile, Findings findings) {
        if (profile.getTop() == Boundary.IMPERVIOUS
                && profile.getBottom() == Boundary.IMPERVIOUS
                && !given(analysis, ANALYSIS__DRAINS)
                && profile.getLayer().stream().noneMatch(Layer::isFreeDraining)) {
            findings.error(
                    analysis,
                    ANALYSIS__PROFILE,
                    "water has no way out of " + Labels.place(profile)
                            + ": its top and bottom are impervious. Make one drained, or add drains or a free-draining layer.");
        }
    }

    private static void checkDepths(Analysis analysis, double thickness, Findings findings) {
        String base =
                "the base of " + Labels.place(analysis.getProfile()) + " at " + amount(thickness, LAYER__THICKNESS);
        Drains drains = analysis.getDrains();
        if (drains != null && sound(drains, DRAINS__DEPTH) && drains.getDepth() > thickness + ROUNDING) {
            findings.warning(
                    analysis,
                    ANALYSIS__DRAINS,
                    "its drains' " + stated(drains, DRAINS__DEPTH) + ", below " + base + ".");
        }
        analysis.getLoading().getLoad().stream()
                .filter(load -> load.getFoundingDepth() >= thickness)
                .forEach(load -> findings.error(
                        analysis,
                        ANALYSIS__LOADING,
                        "in " + Labels.place(load) + ", " + stated(load, LOAD__FOUNDING_DEPTH) + ", but must be above "
                                + base + "."));
        analysis.getLoading().getExcavation().stream()
                .flatMap(excavation -> excavation.getStep().stream())
                .filter(step -> step.getDepth() >= thickness)
                .forEach(step -> findings.error(
                        analysis,
                        ANALYSIS__LOADING,
                        "in " + Labels.place(step) + ", " + stated(step, LEVEL_CHANGE__DEPTH) + ", but must be above "
                                + base + "."));
    }

    private static void checkVacuum(Analysis analysis, Vacuum vacuum, Findings findings) {
        Profile profile = analysis.getProfile();
        boolean sealed = profile != null && profile.getTop() == Boundary.IMPERVIOUS;
        if (!given(analysis, ANALYSIS__DRAINS) && !vacuum.getStage().isEmpty() && (!vacuum.isAtSurface() || sealed)) {
            findings.error(
                    analysis,
                    ANALYSIS__DRAINS,
                    Labels.place(vacuum)
                            + " cannot reach the soil. Give the analysis drains, or set atSurface on a profile with a drained top.");
        } else if (vacuum.isAtSurface() && sealed) {
            findings.warning(
                    analysis,
                    ANALYSIS__PROFILE,
                    Labels.place(vacuum)
                            + " is atSurface, but the profile's top is impervious, so it acts in the drains only.");
        }
    }

    private static void checkAreaSettings(Analysis analysis, Loading loading, Findings findings) {
        boolean hasArea = Stream.concat(loading.getLoad().stream(), loading.getExcavation().stream())
                .anyMatch(footprint -> Elements.area(footprint).isPresent());
        for (EAttribute feature :
                List.of(ANALYSIS__STRESS_DISTRIBUTION, ANALYSIS__SKEMPTON_BJERRUM, ANALYSIS__IMMEDIATE_SETTLEMENT)) {
            if (!hasArea && !analysis.eGet(feature).equals(feature.getDefaultValue())) {
                findings.warning(
                        analysis,
                        feature,
                        stated(analysis, feature) + ", but has no effect, because no load has an area.");
            }
        }
    }
}
