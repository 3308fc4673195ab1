package org.claybench.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts the command line in OSGi, with the commands that the bundles declare. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Console console = Console.of(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, false, StandardCharsets.UTF_8));
        // Whatever a plug-in or a library prints must not get among the results.
        System.setOut(System.err);
        // Equinox would otherwise announce any status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return new Cli(declaredCommands()).run(console, arguments);
    }

    @Override
    public void stop() {
        // A command ends by itself, or with the process.
    }

    private static List<Cli.Entry> declaredCommands() {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor("org.claybench.cli.commands"))
                .map(element -> new Cli.Entry(
                        element.getAttribute("name"), element.getAttribute("summary"), () -> create(element)))
                .toList();
    }

    private static CliCommand create(IConfigurationElement element) {
        try {
            return (CliCommand) element.createExecutableExtension("class");
        } catch (CoreException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
