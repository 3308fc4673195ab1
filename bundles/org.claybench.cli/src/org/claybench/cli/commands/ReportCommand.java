package org.claybench.cli.commands;

import java.io.IOException;
import java.util.List;
import org.claybench.core.Monitor;
import org.claybench.report.ReportRequest;
import org.claybench.report.ReportResult;
import org.claybench.report.Reports;
import picocli.CommandLine.Command;

/** {@code claybench report}: writes the PDF. */
@Command(
        name = "report",
        description =
                "Write a PDF report: input, methods and their sources, charts, results, warnings, and the working that a checker needs.",
        footer = {"", "Example: claybench report examples/vasby.clay --out vasby.pdf"})
public final class ReportCommand extends DocumentCommand {
    @Override
    List<String> extensions() {
        return List.of(".pdf");
    }

    @Override
    ReportResult write(ReportRequest request) throws IOException {
        return Reports.installed().writePdf(request, out, Monitor.NONE);
    }
}
