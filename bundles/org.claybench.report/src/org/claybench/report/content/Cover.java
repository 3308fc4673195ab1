package org.claybench.report.content;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.claybench.charts.results.ResultTables;
import org.claybench.core.Calculation;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.model.io.ProductVersion;
import org.claybench.report.Block;
import org.claybench.report.ReportRequest;
import org.claybench.tables.Cell;
import org.claybench.tables.Column;
import org.claybench.tables.Quantity;
import org.claybench.tables.Table;
import org.claybench.tables.Unit;
import org.claybench.tables.UnitSystem;

/** The first page: what the report is about, and its answers. */
final class Cover {
    private Cover() {}

    static List<Block> blocks(ReportRequest request, List<AnalysisChapter> chapters, int warnings) {
        List<Block> blocks = new ArrayList<>();
        String description = request.project().getDescription();
        if (description != null && !description.isBlank()) {
            blocks.add(Block.paragraph(description));
        }
        blocks.add(Block.table(Grids.titled("", about(request))));
        blocks.add(Block.table(summary(chapters, request.units())));
        if (warnings > 0) {
            blocks.add(Block.warning(
                    warnings == 1
                            ? "Read the warning in section 1 before you use these results."
                            : "Read the " + warnings + " warnings in section 1 before you use these results."));
        }
        return blocks;
    }

    static Table about(ReportRequest request) {
        Project project = request.project();
        Table.Builder table = Grids.pairs("About")
                .row(Cell.of("Project file"), Cell.of(request.source()))
                .row(Cell.of("Calculated"), Cell.of(LocalDate.now() + " with " + ProductVersion.text()))
                .row(
                        Cell.of("Unit weight of water"),
                        Cell.of(Quantity.UNIT_WEIGHT.format(project.getWaterUnitWeight(), request.units())));
        Elements.startDate(project).ifPresent(date -> table.row(Cell.of("Day 0"), Cell.of(date.toString())));
        return table.row(
                        Cell.of("Signs"),
                        Cell.of("Depth runs down from the top of the profile. Settlement is positive down."))
                .build();
    }

    private static Table summary(List<AnalysisChapter> chapters, UnitSystem units) {
        double largest = chapters.stream()
                .mapToDouble(chapter -> Math.abs(chapter.end().settlement()))
                .max()
                .orElse(0);
        Unit unit = Quantity.SETTLEMENT.displayUnit(units);
        Table.Builder table = Table.builder(
                "Settlement at the end of each analysis",
                Column.text("analysis", "Analysis"),
                Column.text("method", "Method"),
                Column.number("time_d", "Time", "day"),
                ResultTables.settlementColumn("Settlement", units, largest),
                ResultTables.settlementColumn("Primary", units, largest),
                ResultTables.settlementColumn("Creep", units, largest),
                ResultTables.settlementColumn("Immediate", units, largest));
        for (AnalysisChapter chapter : chapters) {
            Calculation calculation = chapter.outcome().prepared().calculation();
            AnalysisChapter.End end = chapter.end();
            table.row(
                    Cell.of(chapter.outcome().label()),
                    Cell.of(calculation.solver().name()
                            + calculation
                                    .creep()
                                    .map(creep -> "; " + creep.name())
                                    .orElse("")),
                    Cell.of(chapter.analysis().getEndTime()),
                    Cell.of(unit.fromStored(end.settlement())),
                    Cell.of(unit.fromStored(end.primary())),
                    Cell.of(unit.fromStored(end.creep())),
                    end.immediate() == 0 ? Cell.EMPTY : Cell.of(unit.fromStored(end.immediate())));
        }
        return Grids.withoutEmpty(table.build());
    }
}
