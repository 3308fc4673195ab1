package org.claybench.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claybench.model.Analysis;
import org.claybench.model.ClaybenchPackage;
import org.claybench.model.Element;
import org.claybench.model.Layer;
import org.claybench.model.Profile;
import org.claybench.model.Project;
import org.claybench.model.Soil;
import org.claybench.model.fields.Elements;
import org.claybench.model.fields.Labels;
import org.claybench.model.io.ProjectFile;
import org.eclipse.emf.ecore.EReference;

/** Adds copies of an analysis to its project. The caller makes that undoable. */
public final class Variants {
    private Variants() {}

    /** A part of the input that a variant can have to itself, so that changing it leaves the original alone. */
    public enum Part {
        /** The profile and its soils. */
        GROUND,
        DRAINS,
        LOADING
    }

    /** Adds a copy, which shares with the original every part that it does not own. */
    public static Analysis duplicate(Analysis original, Set<Part> own) {
        Project project = Elements.project(original);
        Set<String> names = project.getAnalysis().stream().map(Labels::of).collect(Collectors.toSet());
        String stem = Labels.of(original).replaceFirst(", variant \\d+$", "");
        String tag = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "variant " + n)
                .filter(text -> !names.contains(stem + ", " + text))
                .findFirst()
                .orElseThrow();
        Analysis variant = copy(original, project, tag);
        if (own.contains(Part.GROUND) && original.getProfile() != null) {
            Profile profile = copy(original.getProfile(), project, tag);
            Map<Soil, Soil> soils = new HashMap<>();
            for (Layer layer : profile.getLayer()) {
                if (layer.getSoil() != null) {
                    layer.setSoil(soils.computeIfAbsent(layer.getSoil(), soil -> copy(soil, project, tag)));
                }
            }
            variant.setProfile(profile);
        }
        if (own.contains(Part.DRAINS) && original.getDrains() != null) {
            variant.setDrains(copy(original.getDrains(), project, tag));
        }
        if (own.contains(Part.LOADING) && original.getLoading() != null) {
            variant.setLoading(copy(original.getLoading(), project, tag));
        }
        return variant;
    }

    private static <T extends Element> T copy(T original, Project project, String tag) {
        T copy = ProjectFile.duplicate(original);
        copy.setId(Elements.freeId(
                project, Objects.toString(original.getId(), "").replaceFirst("-variant-\\d+$", "") + " " + tag));
        copy.setName(Labels.of(original).replaceFirst(", variant \\d+$", "") + ", " + tag);
        EReference list = ClaybenchPackage.Literals.PROJECT.getEAllContainments().stream()
                .filter(slot -> slot.getEReferenceType().isInstance(copy))
                .findFirst()
                .orElseThrow();
        Elements.add(project, list, copy);
        return copy;
    }
}
