package org.claybench.plugins;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Loads the user's plug-ins before either application starts. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        try {
            new Plugins(context)
                    .synchronize()
                    .forEach((file, why) ->
                            System.err.println("warning: the plug-in " + file + " is not loaded. " + why));
        } catch (PluginException unreadable) {
            System.err.println("warning: " + unreadable.getMessage());
        }
    }

    @Override
    public void stop(BundleContext context) {
        // They stay in the framework's saved state, which spares loading them at the next start.
    }
}
