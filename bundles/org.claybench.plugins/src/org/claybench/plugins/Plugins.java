package org.claybench.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claybench.core.MethodInfo;
import org.claybench.core.Methods;
import org.claybench.tables.AtomicFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The user's plug-ins. The jars in one folder are the whole truth, and the running framework follows them. */
public final class Plugins {
    private static final Object LOCK = new Object();

    private final Path folder;
    private final Loader loader;

    Plugins(BundleContext context) {
        String fallback = Path.of(System.getProperty("user.home"), ".claybench").toString();
        folder = Path.of(System.getProperty("claybench.user", fallback), "plugins");
        loader = new Loader(context);
    }

    /** The plug-ins of the user who runs the product. */
    public static Plugins ofUser() {
        return new Plugins(FrameworkUtil.getBundle(Plugins.class).getBundleContext());
    }

    /** Where the jars are kept. */
    public Path folder() {
        return folder;
    }

    /** Every jar in the folder, after loading those that are new. */
    public List<Plugin> list() throws PluginException {
        synchronized (LOCK) {
            Map<Path, String> problems = synchronize();
            List<Plugin> plugins = new ArrayList<>();
            for (Path file : jars()) {
                plugins.add(describe(file, Optional.ofNullable(problems.get(file))));
            }
            return plugins;
        }
    }

    /** Copies a jar into the folder, in place of any other version. One that does not load changes nothing. */
    public Plugin install(Path file) throws PluginException {
        synchronized (LOCK) {
            try {
                PluginJar jar = PluginJar.read(file);
                List<Plugin> others = named(jar.id());
                loader.loaded().stream()
                        .filter(bundle -> jar.id().equals(bundle.getSymbolicName()))
                        .forEach(loader::unload);
                loader.load(jar);
                Path kept = folder.resolve(jar.id() + ".jar");
                Files.createDirectories(folder);
                AtomicFile.write(kept, out -> Files.copy(file, out));
                for (Plugin other : others) {
                    if (!other.file().equals(kept)) {
                        Files.delete(other.file());
                    }
                }
                return named(jar.id()).get(0);
            } catch (PluginException refused) {
                synchronize();
                throw new PluginException(file + " was not installed. " + refused.getMessage(), refused);
            } catch (IOException unwritable) {
                synchronize();
                throw new PluginException(
                        file + " was not installed: the folder " + folder + " cannot be written.", unwritable);
            }
        }
    }

    /** Deletes the plug-in with an id from the folder. */
    public void remove(String id) throws PluginException {
        synchronized (LOCK) {
            List<Plugin> found = named(id);
            if (found.isEmpty()) {
                String ids = list().stream().map(Plugin::id).collect(Collectors.joining(", "));
                throw new PluginException("No plug-in \"" + id + "\" is installed. "
                        + (ids.isEmpty() ? "There are none." : "These are: " + ids + "."));
            }
            for (Plugin plugin : found) {
                try {
                    Files.delete(plugin.file());
                } catch (IOException locked) {
                    throw new PluginException(plugin.file() + " cannot be deleted. Check its permissions.", locked);
                }
            }
            synchronize();
        }
    }

    /** Makes the framework match the folder, and returns why each jar that is not loaded is not. */
    Map<Path, String> synchronize() throws PluginException {
        synchronized (LOCK) {
            List<Path> waiting = new ArrayList<>(jars());
            for (Bundle bundle : loader.loaded()) {
                if (bundle.getState() == Bundle.INSTALLED
                        || !waiting.removeIf(file -> Loader.location(file).equals(bundle.getLocation()))) {
                    loader.unload(bundle);
                }
            }
            // One plug-in may need another that comes later in the folder.
            Map<Path, String> problems = new HashMap<>();
            do {
                problems.clear();
            } while (waiting.removeIf(file -> tryToLoad(file, problems)));
            return problems;
        }
    }

    private boolean tryToLoad(Path file, Map<Path, String> problems) {
        try {
            loader.load(PluginJar.read(file));
            return true;
        } catch (PluginException refused) {
            problems.put(file, refused.getMessage());
            return false;
        }
    }

    private List<Plugin> named(String id) throws PluginException {
        return list().stream().filter(plugin -> plugin.id().equals(id)).toList();
    }

    private static Plugin describe(Path file, Optional<String> problem) {
        try {
            PluginJar jar = PluginJar.read(file);
            Methods methods = Methods.installed();
            List<MethodInfo> own = Stream.concat(methods.solvers().stream(), methods.creepMethods().stream())
                    .filter(method -> problem.isEmpty() && method.provider().equals(jar.id()))
                    .toList();
            return new Plugin(jar.id(), jar.version(), file, own, problem);
        } catch (PluginException unreadable) {
            return new Plugin(file.getFileName().toString(), "", file, List.of(), Optional.of(unreadable.getMessage()));
        }
    }

    private List<Path> jars() throws PluginException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new PluginException("The plug-in folder " + folder + " cannot be read.", unreadable);
        }
    }
}
