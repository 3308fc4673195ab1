package org.claybench.ui.tests.results;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.claybench.core.ground.Problem;
import org.claybench.core.spi.Context;
import org.claybench.core.spi.Solution;
import org.claybench.core.spi.Solver;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** A solver that ignores cancelling, and ends only when the test lets it. */
public final class Endless implements Solver {
    static final AtomicInteger STARTS = new AtomicInteger();

    private static final Semaphore GATE = new Semaphore(0);
    private static final String DECLARATION = """
            <?eclipse version="3.4"?>
            <plugin><extension id="test.endless" point="org.claybench.core.solvers">
              <solver id="endless" name="Endless" class="%s" citation="None" description="Never ends."><handles layers="true" linearSoils="true"/></solver>
            </extension></plugin>
            """;

    @Override
    public Solution solve(Problem problem, Context context) {
        STARTS.incrementAndGet();
        context.progress(0.4);
        GATE.acquireUninterruptibly();
        throw new IllegalStateException("released");
    }

    /** Declares the solver for the length of a test. */
    static void during(Runnable test) throws ReflectiveOperationException {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        Object token = registry.getClass().getMethod("getTemporaryUserToken").invoke(registry);
        registry.addContribution(
                new ByteArrayInputStream(
                        DECLARATION.formatted(Endless.class.getName()).getBytes(StandardCharsets.UTF_8)),
                ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(Endless.class)),
                false,
                "endless",
                null,
                token);
        try {
            test.run();
        } finally {
            GATE.release(STARTS.get());
            registry.removeExtension(registry.getExtension("test.endless"), token);
        }
    }
}
