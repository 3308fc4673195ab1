package org.claybench.cli.plugins;

import org.claybench.cli.CliCommand;
import org.claybench.cli.CommandException;
import org.claybench.cli.Console;
import org.claybench.plugins.PluginException;

/** A command that can only go wrong through the jar, folder or name that it is given. */
abstract class PluginTask extends CliCommand {
    abstract void perform(Console console) throws PluginException;

    @Override
    protected final int run(Console console) throws CommandException {
        try {
            perform(console);
            return DONE;
        } catch (PluginException refused) {
            throw CommandException.wrongInput(refused.getMessage());
        }
    }
}
