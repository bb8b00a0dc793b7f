package org.unmask.report;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A PNG with two pixels to each of the given width and height, so that it is crisp on any screen and in print. */
record Picture(int width, int height, byte[] png) {
    static final Map<RenderingHints.Key, Object> HINTS = Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);

    private static final int DENSITY = 2;
    private static final int PLACEHOLDER_WIDTH = 400;
    private static final int PLACEHOLDER_HEIGHT = 60;

    static Picture of(int width, int height, Consumer<Graphics2D> painter) {
        var image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = graphics(image);
        painter.accept(graphics);
        graphics.dispose();
        return new Picture(width, height, encode(image));
    }

    /** A picture of one short sentence. */
    static Picture ofSentence(String sentence) {
        return of(PLACEHOLDER_WIDTH, PLACEHOLDER_HEIGHT, graphics -> {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, PLACEHOLDER_WIDTH, PLACEHOLDER_HEIGHT);
            graphics.setColor(ChartStyle.MUTED);
            graphics.setFont(ChartStyle.TEXT);
            int length = graphics.getFontMetrics().stringWidth(sentence);
            graphics.drawString(sentence, (PLACEHOLDER_WIDTH - length) / 2, PLACEHOLDER_HEIGHT / 2 + 4);
        });
    }

    /** A transparent picture, which needs neither fonts nor a display. */
    static Picture blank() {
        return new Picture(1, 1, encode(new BufferedImage(DENSITY, DENSITY, BufferedImage.TYPE_INT_ARGB)));
    }

    /** Servers often lack fonts or the libraries that read them, and Java reports that in many ways. */
    static boolean canDrawText() {
        try {
            return forMeasuring().getFontMetrics(ChartStyle.TEXT).stringWidth("Unmask") > 0;
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return false;
        }
    }

    /** Somewhere to measure text. */
    static Graphics2D forMeasuring() {
        return graphics(new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR));
    }

    private static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.addRenderingHints(HINTS);
        graphics.scale(DENSITY, DENSITY);
        return graphics;
    }

    private static byte[] encode(BufferedImage image) {
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException fault) {
            throw new UncheckedIOException("Cannot encode a chart.", fault);
        }
        return bytes.toByteArray();
    }

    String dataUri() {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
}
