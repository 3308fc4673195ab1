package org.claybench.ui.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.claybench.analysis.Grounds;
import org.claybench.analysis.Loads;
import org.claybench.charts.Axis;
import org.claybench.core.CalculationException;
import org.claybench.core.ground.Ground;
import org.claybench.model.Analysis;
import org.claybench.model.Layer;
import org.claybench.model.Profile;
import org.claybench.model.fields.Elements;
import org.claybench.tables.Quantity;
import org.claybench.tables.Unit;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.widgets.Palette;
import org.claybench.ui.widgets.Pen;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A profile's log beside its stresses, with the drains and the loads of an analysis that uses it. */
public final class ProfileSketch extends ModelSketch<Profile> {
    private static final Legend.Entry INITIAL = new Legend.Entry("Initial", Palette.INK, 2);
    private static final Legend.Entry PRECONSOLIDATION = new Legend.Entry("Preconsolidation", Palette.line(1), 2, 5, 3);
    private static final Legend.Entry HIGHEST = new Legend.Entry("Highest", Palette.line(0), 1, 2, 2);

    private @Nullable Layer selected;

    public ProfileSketch(Composite parent, ProjectSession session) {
        super(parent, session);
    }

    public void highlight(@Nullable Layer layer) {
        selected = layer;
        redraw();
    }

    @Override
    protected void draw(Pen pen, Rectangle area, Profile profile) {
        if (profile.getLayer().isEmpty()
                || profile.getLayer().stream().anyMatch(layer -> !(layer.getThickness() > 0))) {
            pen.message("The profile is drawn when it has layers, each with a thickness.", area);
            return;
        }
        Optional<Analysis> analysis = Stream.concat(
                        session().currentAnalysis().stream(), session().project().getAnalysis().stream())
                .filter(candidate -> candidate.getProfile() == profile)
                .findFirst();
        Optional<Analysis> loaded =
                analysis.filter(it -> it.getLoading() != null && !hasErrors(List.of(it.getLoading())));
        Optional<StressLines> lines = stresses(profile, loaded);
        Legend.Entry last = new Legend.Entry(
                lines.filter(StressLines::hasVacuum).isPresent() ? "Final, without vacuum" : "Final",
                Palette.line(0),
                2);
        List<Legend.Entry> key = new ArrayList<>();
        lines.ifPresent(known -> {
            key.add(INITIAL);
            if (DoubleStream.of(known.preconsolidation()).anyMatch(Double::isFinite)) {
                key.add(PRECONSOLIDATION);
            }
            loaded.ifPresent(it -> key.addAll(known.isUnloaded() ? List.of(last, HIGHEST) : List.of(last)));
        });
        int top = 2 * pen.lineHeight() + 12;
        int bottom = area.height - Legend.draw(pen, key, area) - 16;
        double thickness = Elements.thickness(profile);
        Unit length = unit(Quantity.LENGTH);
        Ruler depth = Ruler.of(
                Axis.linear("Depth", "").from(0).to(length.fromStored(thickness)), length, 0, thickness, top, bottom);
        int left = pen.lineHeight() + pen.width("00.0") + 8;
        double logRight = left + Math.min(150, (area.width - left) * 0.27);
        double chartLeft = logRight + 18;
        int right = area.width - 16;
        depth.drawDown(pen, left - 3, right);
        pen.ink(Palette.INK).upright(depth.title(), 3 + pen.lineHeight() / 2.0, (top + bottom) / 2.0);
        new BoreLog(pen, depth, left, logRight)
                .draw(
                        profile,
                        analysis.map(Analysis::getDrains)
                                .filter(drains -> drains.getDepth() > 0)
                                .orElse(null),
                        selected);
        if (lines.isEmpty()) {
            pen.fillBox(Palette.PAPER, chartLeft, top - 1, right + 1, bottom + 1);
            pen.message(
                    "The stresses are drawn when the profile and its soils have no errors.",
                    new Rectangle((int) chartLeft, top, (int) (right - chartLeft), bottom - top));
            return;
        }
        StressLines known = lines.get();
        Ruler stress = Ruler.of(
                Axis.linear("Effective stress", "").from(0), unit(Quantity.STRESS), 0, known.most(), chartLeft, right);
        stress.drawAcross(pen, top, bottom);
        pen.ink(Palette.INK).text(stress.title(), (chartLeft + right) / 2, 6, 0.5, 0);
        pen.ink(Palette.MUTED).box(chartLeft, top, right, bottom);
        pen.gc().setClipping((int) chartLeft - 1, top, (int) (right - chartLeft) + 3, bottom - top + 1);
        if (loaded.isPresent()) {
            curve(HIGHEST.use(pen), stress, depth, known.highest(), known.depths());
            curve(last.use(pen), stress, depth, known.last(), known.depths());
        }
        curve(INITIAL.use(pen), stress, depth, known.initial(), known.depths());
        curve(PRECONSOLIDATION.use(pen), stress, depth, known.preconsolidation(), known.depths());
    }

    private Optional<StressLines> stresses(Profile profile, Optional<Analysis> analysis) {
        if (hasErrors(Stream.<EObject>concat(
                        Stream.of(profile),
                        profile.getLayer().stream().map(Layer::getSoil).filter(Objects::nonNull))
                .toList())) {
            return Optional.empty();
        }
        try {
            Ground ground = Grounds.of(profile, null);
            return Optional.of(StressLines.of(
                    ground, analysis.map(it -> Loads.of(it, ground).loads()).orElse(List.of())));
        } catch (IllegalArgumentException | CalculationException reportedElsewhere) {
            return analysis.isPresent() ? stresses(profile, Optional.empty()) : Optional.empty();
        }
    }

    /** The line breaks where a stress is NaN. */
    private static void curve(Pen pen, Ruler stress, Ruler depth, double[] stresses, double[] depths) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i <= depths.length; i++) {
            if (i < depths.length && Double.isFinite(stresses[i])) {
                points.add(stress.at(stresses[i])).add(depth.at(depths[i]));
            } else {
                pen.polyline(points.build().toArray());
                points = DoubleStream.builder();
            }
        }
    }
}
