package org.unmask.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;

/** The look of all charts. Sizes are in CSS pixels. */
final class ChartStyle {
    static final Color INK = new Color(0x1c2430);
    static final Color MUTED = new Color(0x55606e);
    static final Color GRID = new Color(0xe4e8ed);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);

    /** The Okabe-Ito colours, which colour-blind readers can tell apart, with a wine red for their faint yellow. */
    private static final int[] PALETTE = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x882255};

    /** From blue through grey to red. */
    private static final int[] GRADES = {0x5aa0cf, 0xbcd9ec, 0xe6e8eb, 0xf5b58c, 0xc2410c};

    private static final float[][] DASHES = {null, {7, 3}, {2, 2.5f}, {8, 2.5f, 2, 2.5f}, {4, 6}};

    private ChartStyle() {}

    static Color colour(int number) {
        return number < 0 ? INK : new Color(PALETTE[number % PALETTE.length]);
    }

    static Color grade(int number) {
        return new Color(GRADES[number]);
    }

    static Color tint(int number, double opacity) {
        Color colour = colour(number);
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** How many colour numbers before this one share its colour, and so must differ from it in dashes. */
    static int paletteCycle(int number) {
        return Math.max(0, number) / PALETTE.length;
    }

    /** Pattern 0 is solid. */
    static Stroke stroke(float width, int pattern) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[pattern % DASHES.length], 0);
    }
}
