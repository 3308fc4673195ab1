package org.claybench.studies.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.claybench.analysis.Outcome;
import org.claybench.charts.Annotation;
import org.claybench.charts.Chart;
import org.claybench.charts.Dash;
import org.claybench.charts.Palette;
import org.claybench.charts.Series;
import org.claybench.compare.Variants;
import org.claybench.core.Result;
import org.claybench.core.Snapshot;
import org.claybench.core.ground.Step;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage.Literals;
import org.claybench.model.FillDesign;
import org.claybench.model.LevelChange;
import org.claybench.model.Load;
import org.claybench.model.Stage;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.studies.run.Answer;
import org.claybench.studies.run.Base;
import org.claybench.studies.run.InvalidStudyException;
import org.claybench.studies.run.Measure;
import org.claybench.studies.run.Plan;
import org.claybench.studies.run.Show;
import org.claybench.studies.run.Variant;
import org.claybench.studies.run.Workers;
import org.claybench.tables.Numbers;
import org.claybench.tables.Quantity;

/**
 * Finds the thickness of fill whose top has settled to a level on a day.
 *
 * <p>It searches for the pressure of the load, and works back to the thickness from the stress that is left once the
 * solver has taken off what it takes off. So buoyancy counts once, whether or not the solver allows for it.
 */
public final class FillToLevel implements Plan {
    /** kPa; about half a millimetre of fill. */
    private static final double STEP = 0.01;

    /** The degree of consolidation from which the net load stands well for a fill that grew lighter as it sank. */
    private static final double CONSOLIDATED = 0.9;

    /**
     * A load and the fill that it stands for. Lengths are in m and stresses in kPa.
     *
     * @param relief what the solver took off for buoyancy
     */
    private record Trial(double pressure, double relief, double thickness, double settlement) {
        double level() {
            return thickness - settlement;
        }
    }

    private record Reading(
            Trial trial,
            double degree,
            double[] days,
            double[] settlements,
            boolean underFill,
            List<String> warnings) {}

    private final Base base;
    private final Fill fill;
    private final int load;
    private final double given;
    private final double level;
    private final double day;
    private final double maxHeight;

    public FillToLevel(FillDesign design, Base base) {
        this.base = base;
        Analysis analysis = design.getAnalysis();
        level = design.getLevel();
        maxHeight = design.getMaxHeight();
        day = design.isSetTime() ? design.getTime() : analysis.getEndTime();
        load = design.getLoad() - 1;
        Load named = Draft.load(design, Literals.FILL_DESIGN__LOAD);
        given = Numbers.tidy(
                named.getStage().stream().mapToDouble(Stage::getChange).sum());
        if (given < STEP) {
            throw new InvalidStudyException(
                    design,
                    Literals.FILL_DESIGN__LOAD,
                    Labels.place(named)
                            + " has no stages that leave a load, so it is not a fill. Name the load that is.");
        }
        double complete = named.getStage().stream()
                .mapToDouble(stage -> stage.getStart() + stage.getDuration())
                .max()
                .orElseThrow();
        if (complete > day) {
            throw new InvalidStudyException(
                    design,
                    Literals.FILL_DESIGN__TIME,
                    "the level is wanted on day " + Numbers.brief(day) + ", but the fill is not complete until day "
                            + Numbers.brief(complete)
                            + ". Give a later day, or make the later stages a load of their own.");
        }
        if (named.getFoundingDepth() > 0
                || !analysis.getLoading().getExcavation().isEmpty()) {
            throw new InvalidStudyException(
                    design,
                    Literals.DESIGN__ANALYSIS,
                    "the loading has an excavation or a founding depth, and this aid takes the fill to stand on the original ground. Start the profile at the fill's base.");
        }
        double saturated = design.isSetSaturatedUnitWeight() ? design.getSaturatedUnitWeight() : design.getUnitWeight();
        if (saturated < design.getUnitWeight()) {
            throw new InvalidStudyException(
                    design,
                    Literals.FILL_DESIGN__SATURATED_UNIT_WEIGHT,
                    "saturatedUnitWeight is " + Numbers.brief(saturated)
                            + " kN/m³, but cannot be below unitWeight. Give the total unit weight, not the buoyant one.");
        }
        fill = new Fill(
                design.getUnitWeight(), saturated, Elements.project(analysis).getWaterUnitWeight(), waterTable(design));
    }

    /** The depth of the water table on the day (m). */
    private double waterTable(FillDesign design) {
        double depth = design.getAnalysis().getProfile().getWaterTable();
        for (LevelChange change : design.getAnalysis().getLoading().getWaterLevel().stream()
                .sorted(Comparator.comparingDouble(LevelChange::getStart))
                .toList()) {
            depth += (change.getDepth() - depth) * new Step(change.getStart(), change.getDuration(), 1).progress(day);
        }
        return depth;
    }

    @Override
    public Answer run(Workers workers, Show show) {
        Search<Trial> search = new Search<>(
                (int) Math.ceil(fill.saturatedUnitWeight() * maxHeight / STEP),
                index -> {
                    double pressure = Numbers.tidy(index * STEP);
                    return trial(pressure, base.run(scaledTo(pressure)).result());
                },
                trial -> trial.level() - level,
                workers);
        Optional<Trial> found = search.answer().filter(trial -> trial.thickness() <= maxHeight);
        Optional<Variant> variant = found.filter(trial -> trial.pressure() > 0)
                .map(trial -> new Variant(
                        "fill of " + Numbers.brief(trial.thickness()) + " m",
                        Set.of(Variants.Part.LOADING),
                        scaledTo(trial.pressure())));
        Optional<Reading> verified = variant.map(design -> Draft.verify(
                design,
                base,
                workers,
                outcome -> read(found.orElseThrow().pressure(), outcome),
                reading -> reading.trial().level() >= level));
        Draft draft = new Draft(show);
        String goal = " a level of " + show.text(Quantity.LENGTH, level) + " on day " + Numbers.brief(day);
        List<Trial> allowed = search.trials().stream()
                .filter(trial -> trial.thickness() <= maxHeight)
                .toList();
        Draft.Status status = found.isEmpty()
                ? Draft.Status.NO_ANSWER
                : verified.isPresent() ? Draft.Status.FOUND : Draft.Status.NOT_NEEDED;
        if (status == Draft.Status.FOUND) {
            describe(verified.orElseThrow(), goal, draft, show);
            search.relapse()
                    .ifPresent(trial -> draft.warnings.add("More fill does not always end higher here: "
                            + show.text(Quantity.LENGTH, trial.thickness()) + " ends at "
                            + show.text(Quantity.LENGTH, trial.level()) + "."));
        } else if (status == Draft.Status.NOT_NEEDED) {
            draft.summary.add("No fill is needed for" + goal + ": the ground is then at "
                    + show.text(Quantity.LENGTH, found.orElseThrow().level()) + ".");
        } else {
            draft.summary.add("No fill of up to " + show.text(Quantity.LENGTH, maxHeight) + " ends at" + goal + ".");
            allowed.stream()
                    .max(Comparator.comparingDouble(Trial::level))
                    .ifPresent(best ->
                            draft.summary.add("The best that was tried, " + show.text(Quantity.LENGTH, best.thickness())
                                    + ", settles by " + show.settlement(best.settlement()) + " and ends at "
                                    + show.text(Quantity.LENGTH, best.level())
                                    + ". Allow a thicker fill, or use a lighter one."));
        }
        Optional<Trial> shown = verified.map(Reading::trial).or(() -> found);
        draft.figure(
                "thickness",
                "Thickness",
                Quantity.LENGTH,
                shown.map(Trial::thickness).orElse(Double.NaN));
        draft.figure(
                "settlement",
                "Settlement",
                Quantity.SETTLEMENT,
                shown.map(Trial::settlement).orElse(Double.NaN));
        draft.figure("level", "Level", Quantity.LENGTH, shown.map(Trial::level).orElse(Double.NaN));
        draft.figure("time", "Day", Quantity.TIME, day);
        draft.figure(
                "submerged",
                "Under water",
                Quantity.LENGTH,
                shown.map(this::submerged).orElse(Double.NaN));
        draft.figure(
                "pressure", "Load", Quantity.STRESS, shown.map(Trial::pressure).orElse(Double.NaN));
        draft.figure(
                "net_pressure",
                "Net load",
                Quantity.STRESS,
                shown.map(trial -> trial.pressure() - trial.relief()).orElse(Double.NaN));
        draft.charts.add(response(allowed, verified.map(Reading::trial), show));
        verified.ifPresent(reading -> draft.charts.add(show.history("Settlement against time")
                .add(show.curve(
                        "Under " + show.text(Quantity.LENGTH, reading.trial().thickness()) + " of fill",
                        reading.days(),
                        reading.settlements(),
                        Palette.style(0)))
                .add(Annotation.vertical(show.of(Quantity.TIME, day), "Day " + Numbers.brief(day)))
                .build()));
        return draft.finish(status, search, variant);
    }

    private void describe(Reading reading, String goal, Draft draft, Show show) {
        Trial trial = reading.trial();
        draft.summary.add("Place " + show.text(Quantity.LENGTH, trial.thickness()) + " of fill. It settles by "
                + show.settlement(trial.settlement()) + ", and its top ends at" + goal + ".");
        double weight = fill.unitWeight() * trial.thickness();
        double net = trial.pressure() - trial.relief();
        if (Math.abs(weight - net) > STEP) {
            draft.summary.add("It weighs " + show.text(Quantity.STRESS, weight) + " above water. With "
                    + show.text(Quantity.LENGTH, submerged(trial)) + " of it under water"
                    + (fill.waterTable() > 0 ? ", and the ground that sinks below the water table" : "")
                    + ", the net load is " + show.text(Quantity.STRESS, net) + ".");
            draft.notes.add(
                    trial.relief() > 0
                            ? "The solver itself takes off the buoyancy as the fill sinks, so it is not taken off again."
                            : "The analysis carries the net load from the start. That holds once consolidation is over, and understates the settlement before then. A solver that submerges the fill as it sinks avoids this.");
        }
        draft.notes.add(
                "The stages of load " + (load + 1) + " are scaled by " + Numbers.brief(trial.pressure() / given)
                        + ", and other loads stay as they are. The fill's own compression is left out, and its stability is not checked.");
        if (trial.relief() == 0 && weight - net > STEP && reading.degree() < CONSOLIDATED) {
            draft.warnings.add(
                    "The ground is only " + Show.percent(reading.degree())
                            + " consolidated on that day. The fill was heavier before it sank, so it settles somewhat more than this, and goes on settling.");
        }
        if (!reading.underFill()) {
            draft.warnings.add(
                    "The fill does not bear in full on the analysis's point, which may lie under a slope or outside it. Move the point under the crest.");
        }
        draft.warnings.addAll(reading.warnings());
    }

    private double submerged(Trial trial) {
        return Math.min(fill.roomBelowWater(trial.settlement()), trial.thickness());
    }

    private Consumer<Analysis> scaledTo(double pressure) {
        return analysis -> analysis.getLoading()
                .getLoad()
                .get(load)
                .getStage()
                .forEach(stage -> stage.setChange(Numbers.tidy(stage.getChange() * pressure / given)));
    }

    private Trial trial(double pressure, Result result) {
        Snapshot now = result.at(day);
        double relief = fill.reliefBySolver(result.problem(), now);
        double thickness = pressure == 0
                ? 0
                : fill.thickness(
                        pressure - relief, now, result.problem().ground().depth());
        return new Trial(pressure, relief, thickness, now.settlement(0));
    }

    private Reading read(double pressure, Outcome outcome) {
        double[] days = Draft.curveDays(outcome, day);
        boolean underFill = Fill.pressure(outcome.result().problem(), day, 0) > 0.98 * pressure;
        return new Reading(
                trial(pressure, outcome.result()),
                outcome.result().at(day).degreeBySettlement(),
                days,
                Measure.curve(outcome.result(), days),
                underFill,
                outcome.warnings());
    }

    private Chart response(List<Trial> trials, Optional<Trial> design, Show show) {
        Function<List<Trial>, double[]> x = some -> show.of(
                Quantity.LENGTH, some.stream().mapToDouble(Trial::thickness).toArray());
        Function<List<Trial>, double[]> y = some ->
                show.of(Quantity.LENGTH, some.stream().mapToDouble(Trial::level).toArray());
        double line = show.of(Quantity.LENGTH, level);
        double reach = design.map(trial -> Math.max(2.5 * trial.thickness(), maxHeight / 4))
                .orElse(maxHeight);
        List<Trial> near =
                trials.stream().filter(trial -> trial.thickness() <= reach).toList();
        Chart.Builder chart = Chart.builder(
                        "Level against thickness",
                        show.axis("Thickness of fill", Quantity.LENGTH),
                        show.axis("Level above original ground", Quantity.LENGTH)
                                .including(line))
                .add(Series.line("On day " + Numbers.brief(day), x.apply(near), y.apply(near), Palette.style(0)))
                .add(Series.line("Without settlement", x.apply(near), x.apply(near), Palette.GUIDE.with(Dash.DASH)))
                .add(Annotation.horizontal(line, "Target"));
        design.map(List::of)
                .ifPresent(one -> chart.add(Series.points("Design", x.apply(one), y.apply(one), Palette.MEASURED)));
        return chart.build();
    }
}
