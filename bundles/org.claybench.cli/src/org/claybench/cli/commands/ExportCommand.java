package org.claybench.cli.commands;

import java.io.IOException;
import java.util.List;
import org.claybench.core.Monitor;
import org.claybench.report.ReportRequest;
import org.claybench.report.ReportResult;
import org.claybench.report.Reports;
import picocli.CommandLine.Command;

/** {@code claybench export}: writes the report's tables for a spreadsheet. */
@Command(
        name = "export",
        description =
                "Write the report's tables at full precision. NAME.xlsx gets a sheet for each. NAME.csv gets the results, and the folder NAME-tables the others.",
        footer = {"", "Example: claybench export examples/vasby.clay --out vasby.xlsx"})
public final class ExportCommand extends DocumentCommand {
    @Override
    List<String> extensions() {
        return List.of(".xlsx", ".csv");
    }

    @Override
    ReportResult write(ReportRequest request) throws IOException {
        return Reports.installed().exportTables(request, out, Monitor.NONE);
    }
}
