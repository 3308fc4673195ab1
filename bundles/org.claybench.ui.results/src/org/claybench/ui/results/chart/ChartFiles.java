package org.claybench.ui.results.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.claybench.charts.Chart;
import org.claybench.charts.ChartRenderer;
import org.claybench.charts.Svg;
import org.claybench.tables.AtomicFile;
import org.claybench.tables.TableFormat;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;

/** Writes a chart as a picture or as its data. */
final class ChartFiles {
    /** Pictures have one size, so that those of a report match whatever the window's size was. */
    private static final int WIDTH = 900;

    private static final int HEIGHT = 600;
    private static final int MAGNIFICATION = 2;

    private ChartFiles() {}

    /** Saves in the format that the file's extension names. */
    static void save(Chart chart, Path file, Display display) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            AtomicFile.write(file, Svg.of(chart, WIDTH, HEIGHT));
        } else if (name.endsWith(".png")) {
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {picture(chart, display)};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            AtomicFile.write(file, bytes.toByteArray());
        } else if (name.endsWith(".csv") || name.endsWith(".xlsx")) {
            TableFormat.save(chart.table(), file);
        } else {
            throw new IOException("A chart cannot be saved as \"" + file.getFileName()
                    + "\". End the name with .png, .svg, .csv or .xlsx.");
        }
    }

    static ImageData picture(Chart chart, Display display) {
        Image image = new Image(
                display,
                new ImageData(
                        WIDTH * MAGNIFICATION, HEIGHT * MAGNIFICATION, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF)));
        GC gc = new GC(image);
        try {
            try (GcCanvas canvas = new GcCanvas(gc, 0, 0, MAGNIFICATION)) {
                ChartRenderer.draw(chart, canvas, WIDTH, HEIGHT);
            } finally {
                gc.dispose();
            }
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }
}
