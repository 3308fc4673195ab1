package org.claybench.cli.lab;

import org.claybench.field.read.ReadingsReader;
import org.claybench.field.read.Timeline;
import org.claybench.tables.read.Answers;
import picocli.CommandLine.Option;

/** The flags that settle what a table of readings leaves open. */
final class ReadingOptions {
    @Option(names = "--instrument", paramLabel = "NAME", description = "One instrument of a table that has several.")
    String instrument = "";

    @Option(names = "--start-date", paramLabel = "DATE", description = "The date of day 0.")
    String startDate = "";

    @Option(
            names = "--sign",
            paramLabel = "SIGN",
            description = "Whether settlement is positive or negative in the table.")
    String sign = "";

    @Option(
            names = "--depth",
            paramLabel = "DEPTH",
            description = "The instrument's depth (m). A plate's default is 0.")
    String depth = "";

    Answers added(Answers answers) {
        return answers.with(ReadingsReader.DEPTH, depth)
                .with(ReadingsReader.INSTRUMENT, instrument)
                .with(Timeline.START_DATE, startDate)
                .with(ReadingsReader.SIGN, sign);
    }
}
