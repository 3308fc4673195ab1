package org.claybench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Copies a jar without its signature. The JVM does not archive the classes of a signed jar, so the start script runs the
 * OSGi framework from such a copy in the user's cache.
 */
public final class UnsignedCopy {
    private UnsignedCopy() {}

    /** Arguments: the jar, then the copy. */
    public static void main(String[] arguments) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(Path.of(arguments[0])));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.transferTo(out);
                }
            }
        }
    }
}
