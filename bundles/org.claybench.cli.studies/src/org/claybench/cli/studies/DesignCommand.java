package org.claybench.cli.studies;

import org.claybench.cli.CliCommand;
import org.claybench.cli.CommandException;
import org.claybench.cli.Console;
import picocli.CommandLine.Command;

/** {@code claybench design}, whose subcommands are the design aids. */
@Command(
        name = "design",
        description = "Finds the value that meets a target, and checks it in a new analysis.",
        subcommands = {DrainsCommand.class, SurchargeCommand.class, FillCommand.class})
public final class DesignCommand extends CliCommand {
    @Override
    protected int run(Console console) throws CommandException {
        throw CommandException.wrongInput(
                "Say what to design: drains, surcharge or fill. See claybench design --help.");
    }
}
