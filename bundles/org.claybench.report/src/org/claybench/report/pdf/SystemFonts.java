package org.claybench.report.pdf;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** The computer's TrueType fonts, for scripts that the report's own font lacks. Nothing is read until one is needed. */
final class SystemFonts implements Closeable {
    /** Unicode's first three planes hold every script and the rarer Chinese characters. */
    private static final int CODE_POINTS = 0x30000;

    private final Map<File, BitSet> coverage = new HashMap<>();
    private final List<Closeable> opened = new ArrayList<>();
    private final List<File> files = new ArrayList<>();
    private boolean listed;

    private SystemFonts(boolean listed) {
        this.listed = listed;
    }

    static SystemFonts all() {
        return new SystemFonts(false);
    }

    static SystemFonts none() {
        return new SystemFonts(true);
    }

    /** A font that has the character and was not given before. It stays open until this closes. */
    Optional<TrueTypeFont> take(int codePoint) {
        list();
        for (File file : List.copyOf(files)) {
            if (coverage.computeIfAbsent(file, SystemFonts::scan).get(codePoint)) {
                files.remove(file);
                try {
                    return Optional.of(open(file, opened));
                } catch (IOException | RuntimeException e) {
                    coverage.remove(file);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        closeAll(opened);
    }

    private void list() {
        if (!listed) {
            listed = true;
            for (URI found : new FontFileFinder().find()) {
                File file = new File(found);
                if (name(file).matches(".*\\.tt[fc]")
                        && !name(file).matches(".*(bold|italic|oblique|light|thin|black).*")) {
                    files.add(file);
                }
            }
            // The shortest name of a family is its plain face.
            files.sort(Comparator.comparing((File file) -> !name(file).matches(".*(sans|arial|segoe|yahei|gothic).*"))
                    .thenComparing(file -> name(file).length())
                    .thenComparing(SystemFonts::name));
        }
    }

    private static String name(File file) {
        return file.getName().toLowerCase(Locale.ROOT);
    }

    /** The characters that the font has outlines for; none if it cannot be read. */
    private static BitSet scan(File file) {
        List<Closeable> temporary = new ArrayList<>();
        try (Closeable closing = () -> closeAll(temporary)) {
            TrueTypeFont font = open(file, temporary);
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            BitSet covered = new BitSet();
            int end = font.getTableMap().containsKey("glyf") ? CODE_POINTS : 0;
            for (int c = 0; c < end; c++) {
                covered.set(c, glyphs.getGlyphId(c) != 0);
            }
            return covered;
        } catch (IOException | RuntimeException e) {
            return new BitSet();
        }
    }

    private static TrueTypeFont open(File file, List<Closeable> toClose) throws IOException {
        if (name(file).endsWith(".ttf")) {
            RandomAccessReadBufferedFile content = new RandomAccessReadBufferedFile(file);
            toClose.add(content);
            return new TTFParser().parse(content);
        }
        TrueTypeCollection collection = new TrueTypeCollection(file);
        toClose.add(collection);
        List<TrueTypeFont> faces = new ArrayList<>();
        collection.processAllFonts(faces::add);
        return faces.get(0);
    }

    private static void closeAll(List<Closeable> all) throws IOException {
        for (Closeable one : all) {
            one.close();
        }
    }
}
