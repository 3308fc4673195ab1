package org.claybench.model.check;

import static org.claybench.model.ClaybenchPackage.Literals.SOIL__CALPHA;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__CC;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__CK;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__CR;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__CREEP_LIMIT;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__E0;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__KH;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__KV;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__MV;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__REFERENCE_TIME;
import static org.claybench.model.ClaybenchPackage.Literals.SOIL__UNIT_STRESS;
import static org.claybench.model.check.FieldRules.sound;
import static org.claybench.model.check.Findings.given;
import static org.claybench.model.check.Findings.stated;

import java.util.List;
import org.claybench.model.Soil;
import org.claybench.model.fields.Fields;
import org.claybench.tables.Numbers;
import org.eclipse.emf.ecore.EAttribute;

/** A soil is either linear or a clay, and its indices must agree. */
final class SoilRules {
    private static final List<EAttribute> CLAY = List.of(SOIL__E0, SOIL__CC, SOIL__CR);
    /** Cα/Cc is mostly below 0.1, but an index that goes with a creep limit can be twice that. */
    private static final double UNUSUAL_CREEP_RATIO = 0.3;

    private SoilRules() {}

    static void check(Soil soil, Findings findings) {
        if (isLinear(soil)) {
            checkLinear(soil, findings);
        } else if (CLAY.stream().noneMatch(feature -> given(soil, feature))) {
            findings.error(
                    soil,
                    SOIL__MV,
                    "it has no compressibility. Give mv for a linear soil, or e0, cc and cr for a clay.");
        } else {
            checkClay(soil, findings);
        }
        if (sound(soil, SOIL__KV, SOIL__KH)
                && (soil.getKh() > 1000 * soil.getKv() || soil.getKh() < 0.1 * soil.getKv())) {
            findings.warning(
                    soil,
                    SOIL__KH,
                    stated(soil, SOIL__KH) + ", " + Numbers.brief(soil.getKh() / soil.getKv())
                            + " times kv. Check that both are in the same unit.");
        }
    }

    static boolean isLinear(Soil soil) {
        return given(soil, SOIL__MV);
    }

    private static void checkLinear(Soil soil, Findings findings) {
        List<String> surplus = List.of(SOIL__E0, SOIL__CC, SOIL__CR, SOIL__CALPHA, SOIL__CREEP_LIMIT, SOIL__CK).stream()
                .filter(feature -> given(soil, feature) && (feature != SOIL__CALPHA || soil.getCAlpha() != 0))
                .map(EAttribute::getName)
                .toList();
        if (!surplus.isEmpty()) {
            String names = String.join(", ", surplus);
            findings.error(
                    soil,
                    SOIL__MV,
                    stated(soil, SOIL__MV) + ", which makes it a linear soil, but it also has a clay's " + names
                            + ". Remove either mv or " + names + ".");
            return;
        }
        for (EAttribute feature : List.of(SOIL__UNIT_STRESS, SOIL__REFERENCE_TIME)) {
            if (soil.eIsSet(feature) && !soil.eGet(feature).equals(feature.getDefaultValue())) {
                findings.warning(soil, feature, stated(soil, feature) + ", but has no effect on a linear soil.");
            }
        }
    }

    private static void checkClay(Soil soil, Findings findings) {
        for (EAttribute feature : CLAY) {
            if (!given(soil, feature)) {
                findings.error(soil, feature, FieldRules.missing(Fields.of(feature)) + " A clay needs e0, cc and cr.");
            }
        }
        if (sound(soil, SOIL__CC, SOIL__CR) && soil.getCr() >= soil.getCc()) {
            findings.error(
                    soil,
                    SOIL__CR,
                    stated(soil, SOIL__CR) + ", but must be below cc, " + Numbers.shortest(soil.getCc())
                            + ". Are they swapped?");
        }
        if (sound(soil, SOIL__CC, SOIL__CALPHA) && soil.getCAlpha() > UNUSUAL_CREEP_RATIO * soil.getCc()) {
            findings.warning(
                    soil,
                    SOIL__CALPHA,
                    stated(soil, SOIL__CALPHA) + ", " + Numbers.brief(soil.getCAlpha() / soil.getCc())
                            + " times cc. The ratio is usually from 0.01 to 0.1.");
        }
        if (soil.isSetCreepLimit() && sound(soil, SOIL__CALPHA) && soil.getCAlpha() == 0) {
            findings.warning(
                    soil,
                    SOIL__CREEP_LIMIT,
                    stated(soil, SOIL__CREEP_LIMIT) + ", but has no effect while cAlpha is 0.");
        }
    }
}
