package org.claybench.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.claybench.analysis.Outcome;
import org.claybench.charts.results.ChartSettings;
import org.claybench.charts.results.Plotted;
import org.claybench.charts.results.ResultChart;
import org.claybench.charts.results.Sampled;
import org.claybench.tables.Quantity;
import org.claybench.ui.results.chart.ChartWidget;
import org.claybench.ui.results.jobs.Task;
import org.claybench.ui.results.live.Entry;
import org.claybench.ui.results.live.Slots;
import org.claybench.ui.session.ProjectSession;
import org.claybench.ui.session.Settings;
import org.claybench.ui.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The charts of the ticked analyses. */
public final class ChartsView extends LiveView {
    public static final String ID = "org.claybench.ui.results.charts";

    private static final String DEPTHS = "depths";

    @Override
    Content create(Composite body) {
        return new Charts(body);
    }

    /** The view's controls. */
    private final class Charts implements Content {
        private final Combo timeAxis;
        private final Composite depthRow;
        private final Composite timeRow;
        private final NumberField depthField;
        private final NumberField timeField;
        private final TimeSlider slider;
        private final ChartWidget chart;
        private final Notices notices;
        private final Slots<Sampled> samples;
        private final Map<ProjectSession, List<Double>> chosenTimes = new WeakHashMap<>();
        private ResultChart kind = ResultChart.SETTLEMENT;
        private ChartSettings settings = Remembered.display();
        private double usualTime = 1;
        private List<Plotted> drawn = List.of();

        Charts(Composite body) {
            Composite top = Controls.row(body, 4);
            Controls.choice(top, "", ResultChart.SETTLEMENT, ResultChart::title);
            timeAxis = Controls.timeAxis(top);

            depthRow = Controls.row(body, 2);
            depthField = new NumberField(depthRow, "Depths", Quantity.LENGTH, NumberField.MOST_VALUES, depths -> {
                live.lead().ifPresent(session -> Settings.putNumbers(session, DEPTHS, depths));
                refresh();
            });
            timeRow = Controls.row(body, 3);
            timeField = new NumberField(timeRow, "Times", Quantity.TIME, NumberField.MOST_VALUES, this::setTimes);
            slider = new TimeSlider(
                    timeRow,
                    day -> setTimes(Stream.concat(
                                    times().stream().limit(Math.max(0, times().size() - 1)), Stream.of(day))
                            .toList()));
            chart = Controls.filling(new ChartWidget(body));
            notices = new Notices(body, 1, 4);
            samples = slots(body);
            Controls.trailing(Controls.menuButton(top, "Show", "Choose the analyses to show", this::fillTicks));
            Controls.menuButton(top, "Export", "Copy or save the chart or its data", chart::fillMenu);
        }

        private void fillTicks(Menu menu) {
            for (Entry entry : live.entries()) {
                MenuItem item = new MenuItem(menu, SWT.CHECK);
                item.setText(Ui.literal(live.label(entry)));
                item.setSelection(live.ticked().contains(entry));
                item.addListener(SWT.Selection, event -> live.tick(entry, item.getSelection()));
            }
            new MenuItem(menu, SWT.SEPARATOR);
            Controls.tickItems(menu);
        }

        private List<Double> times() {
            return live.lead()
                    .map(session -> chosenTimes.getOrDefault(session, List.of()))
                    .orElse(List.of());
        }

        private void setTimes(List<Double> days) {
            live.lead().ifPresent(session -> chosenTimes.put(session, days));
            refresh();
        }

        @Override
        public List<Entry> request() {
            List<Entry> entries = live.ticked();
            ResultChart wanted = Remembered.choice(ResultChart.SETTLEMENT);
            List<Double> depths = live.lead()
                    .map(session -> Settings.numbers(session, DEPTHS))
                    .orElse(List.of());
            double end = entries.stream()
                    .mapToDouble(entry -> entry.analysis().getEndTime())
                    .filter(day -> day > 0 && Double.isFinite(day))
                    .max()
                    .orElse(1);
            // Several analyses share one time, or their curves could not be told apart.
            entries.stream()
                    .map(Entry::solution)
                    .filter(solution -> solution.isDone() && !solution.hasFailed())
                    .findFirst()
                    .ifPresent(solution -> usualTime =
                            ResultChart.usualTime(solution.await().result().problem()));
            List<Double> usual = entries.size() > 1 ? List.of(usualTime) : List.of();
            List<Double> days = times().isEmpty() ? usual : times();
            ChartSettings display = Remembered.display();
            ChartSettings next = display.withDepths(wanted.takesDepths() ? depths : List.of())
                    .withTimes(
                            wanted.isAgainstDepth() ? days.stream().distinct().toList() : List.of());

            boolean fromTop = wanted == ResultChart.SETTLEMENT || wanted == ResultChart.PARTS;
            depthField.show(
                    live.lead(),
                    depths,
                    (fromTop ? "The top" : "The middle") + " of the profile. For others, type 2.5; 7.5");
            timeField.show(live.lead(), times(), usual.isEmpty() ? "Five round times" : display.duration(usual.get(0)));
            slider.show(days.isEmpty() ? end : days.get(days.size() - 1), end);
            timeAxis.setEnabled(wanted != ResultChart.STRESS_PATH);
            Ui.show(depthRow, wanted.takesDepths());
            Ui.show(timeRow, wanted.isAgainstDepth());

            kind = wanted;
            settings = next;
            samples.retain(entries);
            for (Entry entry : entries) {
                Task<Outcome> solution = entry.solution();
                samples.of(entry)
                        .require(
                                List.of(solution, wanted, next),
                                () -> wanted.sample(solution.await().result(), next));
            }
            return entries;
        }

        @Override
        public void present() {
            List<Plotted> ready = live.ticked().stream()
                    .flatMap(
                            entry -> samples
                                    .value(entry)
                                    .map(sampled -> new Plotted(live.label(entry), live.colour(entry), sampled))
                                    .stream())
                    .toList();
            if (ready.isEmpty()) {
                chart.setMessage(emptiness());
            } else if (!ready.equals(drawn) || !chart.isCurrent()) {
                chart.setChart(kind.draw(ready, settings));
            }
            drawn = ready;
        }

        @Override
        public void veil() {
            chart.setStale(true);
        }

        @Override
        public void explain(List<Notice> states) {
            List<Notice> lines = new ArrayList<>(states);
            (kind.isAgainstDepth() ? timeField : depthField).problem().ifPresent(lines::add);
            live.ticked().stream()
                    .flatMap(entry -> samples.value(entry).stream())
                    .flatMap(sampled -> sampled.notes().stream())
                    .distinct()
                    .map(Notice::warning)
                    .forEach(lines::add);
            lines.addAll(cautions(live.ticked()));
            if (kind == ResultChart.STRESS_PATH) {
                lines.add(
                        Notice.aside(
                                "A linear solver works with secant stiffnesses, so its path need not follow the soil's compression curve."));
            } else if (kind == ResultChart.DEGREE) {
                lines.add(
                        Notice.aside(
                                "By settlement: primary settlement. By stress: mean gain in effective stress. Each is a share of its final value under the peak load."));
            } else if (lines.isEmpty() && chart.isCurrent()) {
                lines.add(Notice.aside("Point to read values. Drag or scroll to zoom; double-click to reset."));
            }
            notices.show(lines);
        }
    }
}
