package org.claybench.cli;

/** A command. Its arguments are fields with picocli's annotations, which are filled before it runs. */
public abstract class CliCommand {
    /** Exit status: all went well. */
    public static final int DONE = 0;
    /** Exit status: the calculation failed. */
    public static final int FAILED = 1;
    /** Exit status: the arguments or the file are wrong. */
    public static final int WRONG_INPUT = 2;

    /** Does the work and gives the exit status. Whatever it throws becomes one line on standard error. */
    protected abstract int run(Console console) throws CommandException;
}
