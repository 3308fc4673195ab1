package org.claybench.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.claybench.core.internal.procedure.Procedure;
import org.claybench.core.internal.registry.Declarations;
import org.claybench.core.internal.registry.Extension;

/** The solvers and creep methods that are at hand, in order of id. Immutable. */
public final class Methods {
    /** The id that stands for no creep method. */
    public static final String NO_CREEP = "none";

    private final List<Extension> extensions;
    private final List<String> problems;

    private Methods(List<Extension> candidates, List<String> faults) {
        List<Extension> accepted = new ArrayList<>();
        List<String> all = new ArrayList<>(faults);
        for (Extension candidate : candidates) {
            MethodInfo info = candidate.info();
            if (NO_CREEP.equals(info.id())
                    || find(accepted, info.id(), isCreep(info)).isPresent()) {
                all.add("Plug-in " + info.provider() + " declares the id \"" + info.id()
                        + "\", which is taken, so that method is left out. Its author must choose another id.");
            } else {
                accepted.add(candidate);
            }
        }
        accepted.sort(Comparator.comparing(extension -> extension.info().id()));
        extensions = List.copyOf(accepted);
        problems = List.copyOf(all);
    }

    /**
     * The methods installed now: those in the extension registry or, without OSGi, those that any {@code plugin.xml} on the
     * class path declares. No plug-in's code runs until it is used.
     */
    public static Methods installed() {
        Declarations declarations = Declarations.read();
        return new Methods(declarations.extensions(), declarations.faults());
    }

    /** These methods and one more, whose factory makes the interface that its kind names. */
    public Methods with(MethodInfo info, Supplier<?> factory) {
        return new Methods(
                Stream.concat(extensions.stream(), Stream.of(new Extension(info, factory::get)))
                        .toList(),
                problems);
    }

    /** The solvers of both kinds. */
    public List<MethodInfo> solvers() {
        return extensions.stream().map(Extension::info).filter(m -> !isCreep(m)).toList();
    }

    /** The creep methods, without {@link #NO_CREEP}. */
    public List<MethodInfo> creepMethods() {
        return extensions.stream().map(Extension::info).filter(Methods::isCreep).toList();
    }

    /** The solver with an id. */
    public Optional<MethodInfo> solver(String id) {
        return find(extensions, id, false).map(Extension::info);
    }

    /** The creep method with an id. */
    public Optional<MethodInfo> creepMethod(String id) {
        return find(extensions, id, true).map(Extension::info);
    }

    /** The first solver with a role. */
    public Optional<MethodInfo> solver(MethodInfo.Role role) {
        return solvers().stream().filter(method -> method.role() == role).findFirst();
    }

    /** The options of a solver with a creep method, those of the settlement procedure included. Unknown ids add none. */
    public List<OptionInfo> options(String solver, String creep) {
        List<OptionInfo> options = new ArrayList<>();
        solver(solver).ifPresent(method -> options.addAll(method.options()));
        creepMethod(creep).ifPresent(method -> options.addAll(method.options()));
        if (solver(solver)
                .filter(m -> m.kind() == MethodInfo.Kind.LINEAR_SOLVER)
                .isPresent()) {
            options.addAll(procedureOptions());
        }
        return List.copyOf(options);
    }

    /** The options of the settlement procedure, which every linear solver takes. */
    public static List<OptionInfo> procedureOptions() {
        return Procedure.OPTIONS;
    }

    /** Why declarations were left out, a sentence or two each. */
    public List<String> problems() {
        return problems;
    }

    <T> T create(MethodInfo info, Class<T> type) {
        return find(extensions, info.id(), isCreep(info)).orElseThrow().create(type);
    }

    private static boolean isCreep(MethodInfo info) {
        return info.kind() == MethodInfo.Kind.CREEP;
    }

    private static Optional<Extension> find(List<Extension> among, String id, boolean creep) {
        return among.stream()
                .filter(extension -> extension.info().id().equals(id) && isCreep(extension.info()) == creep)
                .findFirst();
    }
}
