package org.claybench.site.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.claybench.charts.Drawing;
import org.claybench.charts.VectorCanvas;

/** Draws a PNG where there is no display. */
public final class Png implements VectorCanvas {
    private static final int MAGNIFICATION = 2;

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.scale(MAGNIFICATION, MAGNIFICATION);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** The file's bytes, at twice the size given. */
    public static byte[] of(Drawing drawing, int width, int height) throws IOException {
        System.setProperty("java.awt.headless", "true");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            BufferedImage image =
                    new BufferedImage(MAGNIFICATION * width, MAGNIFICATION * height, BufferedImage.TYPE_INT_RGB);
            drawing.draw(new Png(image.createGraphics()), width, height);
            ImageIO.write(image, "png", out);
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new IOException(
                    "Java cannot draw a PNG here, as it finds no fonts. Save the picture as .svg, or install fontconfig"
                            + " and a font.",
                    e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void polyline(double[] x, double[] y, int rgb, double width, double[] dashes) {
        float[] pattern = new float[dashes.length];
        IntStream.range(0, dashes.length).forEach(i -> pattern[i] = (float) dashes[i]);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : pattern,
                0));
        graphics.setColor(new Color(rgb));
        graphics.draw(path(x, y));
    }

    @Override
    public void polygon(double[] x, double[] y, int rgb, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | rgb, true));
        graphics.fill(path(x, y));
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x[0], y[0]);
        IntStream.range(1, x.length).forEach(i -> path.lineTo(x[i], y[i]));
        return path;
    }

    @Override
    public void text(String text, double x, double y, double size, int rgb, boolean bold, boolean upward) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(upward ? -Math.PI / 2 : 0);
        graphics.setFont(font(size, bold));
        graphics.setColor(new Color(rgb));
        graphics.drawString(text, 0, 0);
        graphics.setTransform(before);
    }

    @Override
    public double textWidth(String text, double size, boolean bold) {
        return font(size, bold)
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }

    private static Font font(double size, boolean bold) {
        return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, (int) Math.round(size));
    }

    @Override
    public void clip(double x, double y, double width, double height) {
        graphics.setClip(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void unclip() {
        graphics.setClip(null);
    }
}
