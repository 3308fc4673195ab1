package org.claybench.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reduces the many spellings of a unit to one: "M^2 per yr", "m2/a" and "m² yr⁻¹" all become "m2/year". */
final class UnitSpelling {
    private static final Pattern POWERED = Pattern.compile("(.*?)([23]?)");

    /** Each line is a spelling, then the others that mean the same. */
    private static final Map<String, String> WORDS = synonyms("""
            m meter meters metre metres
            cm centimeter centimeters centimetre centimetres
            mm millimeter millimeters millimetre millimetres
            μm um micron microns
            ft foot feet '
            in inch inches "
            s sec secs second seconds
            min mins minute minutes
            h hr hrs hour hours
            day d days
            week wk wks weeks
            month mo mth months
            year a y yr yrs years annum
            l liter liters litre litres
            gal gallon gallons
            kg kgf
            t tf tonne tonnes
            lb lbf lbs
            kip kips k
            ton tons
            % percent pct
            ° deg degree degrees
            """);

    private static final Map<String, String> WHOLE_UNITS = synonyms("""
            kpa kn/m2 kilopascal kilopascals
            pa n/m2
            mpa mn/m2 n/mm2
            psf lb/ft2
            ksf kip/ft2
            tsf ton/ft2
            psi lb/in2
            kg/cm2 ksc
            pcf lb/ft3
            kcf kip/ft3
            mg/m3 t/m3 g/cm3 g/cc
            1/kpa m2/kn
            1/mpa m2/mn mm2/n
            1/pa m2/n
            1/psf ft2/lb
            1/ksf ft2/kip
            1/tsf ft2/ton
            1/psi in2/lb
            gal/min gpm
            ft3/s cfs
            1 - fraction ratio none m/m mm/mm
            """);

    private UnitSpelling() {}

    static String canonical(String spelling) {
        String text = Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replaceAll("\\^|\\*\\*|[\\[\\](){}]|\\.$", "")
                .strip()
                .replaceAll("(^| )per ", "/")
                .replaceAll("sq\\.? ?([a-z]+)", "$12")
                .replaceAll("^([a-z]+[23]?)[ .·*]([a-z]+)-([123])$", "$1/$2$3")
                .replaceAll("^(c?m)s-1$", "$1/s")
                .replaceAll("^([a-z]+)-1$", "1/$1")
                .replaceAll("(?<=[a-z])1$|\\s", "")
                .replaceAll("^/", "1/");
        String joined =
                Arrays.stream(text.split("/", -1)).map(UnitSpelling::word).collect(Collectors.joining("/"));
        return joined.isEmpty() ? "1" : WHOLE_UNITS.getOrDefault(joined, joined);
    }

    private static String word(String part) {
        Matcher powered = POWERED.matcher(part);
        return powered.matches() ? WORDS.getOrDefault(powered.group(1), powered.group(1)) + powered.group(2) : part;
    }

    private static Map<String, String> synonyms(String lines) {
        Map<String, String> synonyms = new HashMap<>();
        lines.lines().map(line -> line.split(" ")).forEach(words -> {
            for (String word : words) {
                synonyms.put(word, words[0]);
            }
        });
        return Map.copyOf(synonyms);
    }
}
