package de.lokaltreu.server.areas.stamps.card;

import java.awt.Color;

/** A shop's colour, and what can be read on it and beside it. */
public record ShopColor(Color fill) {
    private static final double READABLE = 4.5;

    /** One of white and black always reaches the contrast. */
    public Color textOnFill() {
        return standsOutFromWhite(fill) ? Color.WHITE : Color.BLACK;
    }

    /** The colour, darkened until it can be read on white paper. */
    public Color ink() {
        Color ink = fill;
        while (!standsOutFromWhite(ink)) {
            ink = new Color(ink.getRed() * 19 / 20, ink.getGreen() * 19 / 20, ink.getBlue() * 19 / 20);
        }
        return ink;
    }

    /** By the contrast ratio of WCAG 2. */
    private static boolean standsOutFromWhite(Color color) {
        double[] weights = {0.2126, 0.7152, 0.0722};
        float[] channels = color.getRGBColorComponents(null);
        double luminance = 0;
        for (int index = 0; index < weights.length; index++) {
            double value = channels[index];
            luminance += weights[index] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
        }
        return 1.05 / (luminance + 0.05) >= READABLE;
    }
}
