package org.claybench.ui.results.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claybench.charts.Palette;
import org.claybench.tables.Cell;
import org.claybench.tables.Table;
import org.claybench.ui.results.live.Entry;
import org.claybench.ui.results.live.LiveResults;
import org.claybench.ui.results.table.Exports;
import org.claybench.ui.results.table.RowMark;
import org.claybench.ui.results.table.TableWidget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The comparison's table, with a row and a tick box for every analysis of the open projects. */
final class SummaryTable {
    private final LiveResults live = LiveResults.get();
    private final TableWidget table;
    private List<Entry> rows = List.of();
    private Optional<Entry> foreign = Optional.empty();

    SummaryTable(Composite parent) {
        table = Controls.filling(new TableWidget(parent));
        table.onTick(row ->
                entry(row).ifPresent(entry -> live.tick(entry, !live.ticked().contains(entry))));
        table.onSelect(row -> entry(row).ifPresent(this::choose));
        table.addListener(
                SWT.MouseDoubleClick,
                event -> selected()
                        .filter(entry -> event.x > TableWidget.TICK_BOX)
                        .ifPresent(entry -> entry.session().reveal(entry.analysis(), null)));
        Menu menu = table.getMenu();
        new MenuItem(menu, SWT.SEPARATOR);
        Exports.item(
                menu,
                "Use as &Reference",
                () -> selected().isPresent(),
                () -> selected().ifPresent(live::setReference));
        Controls.tickItems(menu);
    }

    TableWidget widget() {
        return table;
    }

    /** The analysis that actions apply to: the current one, unless a row of another project was picked. */
    Optional<Entry> selected() {
        return foreign.filter(entry -> live.entries().contains(entry) && !LiveResults.isInFront(entry))
                .or(live::current);
    }

    /** Shows the figures of the ticked analyses, whose rows are in their order, among the names of the others. */
    void show(Table figures, Optional<Entry> reference) {
        // Few rows fit a small screen, so the project in front comes first.
        rows = live.entries().stream()
                .sorted(Comparator.comparing(entry -> !LiveResults.isInFront(entry)))
                .toList();
        Table.Builder all = Table.builder(figures.title(), figures.columns());
        List<RowMark> marks = new ArrayList<>();
        for (Entry entry : rows) {
            int index = live.ticked().indexOf(entry);
            all.row(
                    index >= 0
                            ? figures.rows().get(index)
                            : Stream.concat(Stream.of(Cell.of(live.label(entry))), Stream.generate(() -> Cell.EMPTY))
                                    .limit(figures.columns().size())
                                    .toList());
            marks.add(new RowMark(
                    index >= 0,
                    Palette.style(live.colour(entry)),
                    reference.filter(entry::equals).isPresent()));
        }
        table.setTable(all.build(), marks);
        table.select(selected().map(rows::indexOf).orElse(-1));
    }

    private Optional<Entry> entry(int row) {
        return Optional.of(rows.get(row)).filter(live.entries()::contains);
    }

    private void choose(Entry entry) {
        foreign = Optional.of(entry).filter(picked -> !LiveResults.isInFront(picked));
        entry.session().setCurrentAnalysis(entry.analysis());
        live.changed();
    }
}
