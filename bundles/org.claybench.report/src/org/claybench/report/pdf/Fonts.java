package org.claybench.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Finds an embedded font for each character: Liberation Sans (Latin, Greek, Cyrillic), then the computer's own. */
final class Fonts {
    /** PDFBox carries this font, under the SIL Open Font License. */
    private static final String OWN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final int STAND_IN = '□';

    /** Text that one font prints. */
    record Run(PDType0Font font, String text) {}

    private record Face(TrueTypeFont source, PDType0Font font) {}

    /** How a character is printed. The width is that at size 1. */
    private record Glyph(PDType0Font font, int codePoint, double width) {}

    private final PDDocument document;
    private final SystemFonts system;
    private final List<Face> faces = new ArrayList<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final SortedSet<Integer> missing = new TreeSet<>();

    Fonts(PDDocument document, SystemFonts system) throws IOException {
        this.document = document;
        this.system = system;
        try (InputStream in = PDDocument.class.getResourceAsStream(OWN)) {
            faces.add(embed(new TTFParser().parse(new RandomAccessReadBuffer(in))));
        }
    }

    double width(String text, double size) {
        return size
                * printable(text)
                        .codePoints()
                        .mapToDouble(c -> glyph(c).width())
                        .sum();
    }

    /** The text from left to right, cut where the font changes. */
    List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        PDType0Font font = faces.get(0).font();
        for (int c : printable(text).codePoints().toArray()) {
            Glyph glyph = glyph(c);
            if (glyph.font() != font && !run.isEmpty()) {
                runs.add(new Run(font, run.toString()));
                run.setLength(0);
            }
            font = glyph.font();
            run.appendCodePoint(glyph.codePoint());
        }
        runs.add(new Run(font, run.toString()));
        return runs;
    }

    /** The characters that no font has, which were printed as a box. */
    SortedSet<Integer> missing() {
        return missing;
    }

    private static String printable(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return text;
        }
        String spaced = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Z}]", " ");
        return RightToLeft.arrange(spaced).replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "");
    }

    private Glyph glyph(int codePoint) {
        Glyph glyph = glyphs.get(codePoint);
        if (glyph == null) {
            Optional<Glyph> found = find(codePoint);
            if (found.isEmpty()) {
                missing.add(codePoint);
            }
            glyph = found.or(() -> find(STAND_IN)).or(() -> find('?')).orElseThrow();
            glyphs.put(codePoint, glyph);
        }
        return glyph;
    }

    private Optional<Glyph> find(int codePoint) {
        for (int i = 0; i < faces.size() || addFaceFor(codePoint); i++) {
            Optional<Glyph> glyph = measure(faces.get(i), codePoint);
            if (glyph.isPresent()) {
                return glyph;
            }
        }
        return Optional.empty();
    }

    private static Optional<Glyph> measure(Face face, int codePoint) {
        try {
            return face.source().getUnicodeCmapLookup().getGlyphId(codePoint) == 0
                    ? Optional.empty()
                    : Optional.of(new Glyph(
                            face.font(), codePoint, face.font().getStringWidth(Character.toString(codePoint)) / 1000));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private boolean addFaceFor(int codePoint) {
        Optional<TrueTypeFont> source = system.take(codePoint);
        try {
            return source.isPresent() && faces.add(embed(source.get()));
        } catch (IOException | RuntimeException forbidden) {
            // Its licence forbids embedding, or it is damaged. Another may do.
            return addFaceFor(codePoint);
        }
    }

    private Face embed(TrueTypeFont source) throws IOException {
        // Ligatures would keep a reader from searching for "fill".
        source.setEnableGsub(false);
        return new Face(source, PDType0Font.load(document, source, true));
    }
}
