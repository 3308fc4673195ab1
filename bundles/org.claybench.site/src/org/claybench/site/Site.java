package org.claybench.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.claybench.analysis.Analyses;
import org.claybench.analysis.Grounds;
import org.claybench.analysis.Loads;
import org.claybench.analysis.Prepared;
import org.claybench.analysis.stress.Spot;
import org.claybench.core.CalculationException;
import org.claybench.core.InputException;
import org.claybench.core.Monitor;
import org.claybench.core.Result;
import org.claybench.core.ground.Ground;
import org.claybench.core.ground.Problem;
import org.claybench.model.Analysis;
import org.claybench.model.Point;
import org.claybench.model.Profile;
import org.claybench.model.Project;
import org.claybench.model.check.Finding;
import org.claybench.model.check.Validation;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.model.io.ProjectFile;
import org.claybench.tables.Numbers;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * An analysis that can be run on any vertical, from any thread. It keeps its own copy of the project.
 *
 * <p>Each point of the project says which profile lies there. Between points with different profiles, a vertical is
 * solved on each, and the settlement passes from one to the other in a straight line.
 */
public final class Site {
    private final Analysis analysis;
    private final Prepared prepared;
    private final Plan plan;
    private final List<Borehole> boreholes = new ArrayList<>();
    private final List<Borehole> ofStations = new ArrayList<>();

    /** A profile with its column, and the spots where it is known to lie. */
    private record Borehole(Profile profile, Ground ground, List<Spot> spots) {}

    private Site(Analysis copy, Analyses engine) {
        analysis = copy;
        prepared = engine.prepare(copy);
        plan = Plan.of(copy);
        Project project = Elements.project(copy);
        Profile own = copy.getProfile();
        if (!project.getPoint().isEmpty()) {
            refuse(Validation.of(project).stream()
                    .filter(finding -> EcoreUtil.isAncestor(project.getPoint(), finding.element()))
                    .toList());
        }
        Map<Profile, Borehole> known = new LinkedHashMap<>();
        for (Point point : project.getPoint()) {
            Borehole borehole =
                    known.computeIfAbsent(point.getProfile() == null ? own : point.getProfile(), this::borehole);
            borehole.spots.add(new Spot(point.getX(), point.getY()));
            ofStations.add(borehole);
        }
        boreholes.addAll(known.isEmpty() ? List.of(borehole(own)) : known.values());
    }

    /**
     * Reads an analysis and its project's points, on the model's thread.
     *
     * @throws InputException if it cannot run, on its own profile or on a point's
     */
    public static Site of(Analysis analysis, Analyses engine) {
        Project project = Elements.project(analysis);
        return new Site(
                ProjectFile.copy(project)
                        .getAnalysis()
                        .get(project.getAnalysis().indexOf(analysis)),
                engine);
    }

    private Borehole borehole(Profile profile) {
        Profile own = analysis.getProfile();
        analysis.setProfile(profile);
        refuse(Validation.of(analysis));
        analysis.setProfile(own);
        return new Borehole(profile, Grounds.of(profile, analysis.getDrains()), new ArrayList<>());
    }

    private static void refuse(List<Finding> findings) {
        findings.stream().filter(Finding::isError).findFirst().ifPresent(error -> {
            throw new InputException(error.describe());
        });
    }

    public String id() {
        return prepared.id();
    }

    public String label() {
        return prepared.label();
    }

    public Plan plan() {
        return plan;
    }

    /** Whether the points have different profiles. */
    public boolean isBlended() {
        return boreholes.size() > 1;
    }

    /** The name of the profile at a station of the plan. */
    public String profileAt(int station) {
        return Labels.of(ofStations.get(station).profile);
    }

    /** The settlement of each spot on some days, worked out on all cores. */
    public Survey survey(List<Spot> spots, double[] days, Monitor monitor) {
        int[] alike = isBlended()
                ? IntStream.range(0, spots.size()).toArray()
                : Symmetry.of(plan.areas(), spots, analysis.isSkemptonBjerrum());
        return Survey.of(spots, alike, days, monitor, (index, inner) -> blend(spots.get(index), days, inner));
    }

    /** The same for the plan's stations, each on its own profile. */
    public Survey stations(double[] days, Monitor monitor) {
        List<Spot> spots = plan.stations().stream().map(Plan.Station::spot).toList();
        int[] apart = IntStream.range(0, spots.size()).toArray();
        return Survey.of(
                spots, apart, days, monitor, (i, inner) -> solve(ofStations.get(i), spots.get(i), days, inner));
    }

    private Survey.Reading blend(Spot spot, double[] days, Monitor monitor) {
        double[] sum = new double[days.length];
        double total = 0;
        List<String> warnings = new ArrayList<>();
        for (Borehole borehole : boreholes) {
            double weight = isBlended() ? weight(borehole, spot) : 1;
            if (weight == 0) {
                continue;
            }
            Survey.Reading reading = solve(borehole, spot, days, monitor);
            total += weight;
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weight / total * (reading.settlements()[k] - sum[k]);
            }
            warnings.addAll(reading.warnings());
        }
        return new Survey.Reading(sum, warnings);
    }

    /** 1 at a profile's own points, falling linearly to 0 on the way to any point of another profile. */
    private double weight(Borehole borehole, Spot spot) {
        double most = 0;
        for (Spot own : borehole.spots) {
            double least = 1;
            for (int k = 0; k < boreholes.size() && least > most; k++) {
                for (Spot other : boreholes.get(k) == borehole ? List.<Spot>of() : boreholes.get(k).spots) {
                    least = Math.min(least, 1 - progress(spot, own, other));
                }
            }
            most = Math.max(most, least);
        }
        return most;
    }

    /** How far a spot lies along the line from one place to another, as a share of it. */
    private static double progress(Spot spot, Spot from, Spot to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double squared = dx * dx + dy * dy;
        return squared == 0 ? 0 : ((spot.x() - from.x()) * dx + (spot.y() - from.y()) * dy) / squared;
    }

    private Survey.Reading solve(Borehole borehole, Spot spot, double[] days, Monitor monitor) {
        try {
            Loads loads = Loads.at(analysis, borehole.profile, borehole.ground, spot);
            Problem problem = new Problem(loads.ground(), loads.loads(), analysis.getEndTime());
            Result result = prepared.calculation().run(problem, monitor);
            double[] settlements = new double[days.length];
            for (int k = 0; k < days.length; k++) {
                settlements[k] = result.at(days[k]).settlement(0);
            }
            List<String> warnings = new ArrayList<>(loads.warnings());
            warnings.addAll(result.warnings());
            return new Survey.Reading(settlements, warnings);
        } catch (InputException e) {
            throw new InputException(place(borehole, spot) + e.getMessage());
        } catch (CalculationException e) {
            throw new CalculationException(place(borehole, spot) + e.getMessage(), e);
        }
    }

    private String place(Borehole borehole, Spot spot) {
        return "At x = " + Numbers.fixed(spot.x(), 2) + " m, y = " + Numbers.fixed(spot.y(), 2) + " m"
                + (isBlended() ? ", on " + Labels.place(borehole.profile) : "") + ": ";
    }
}
