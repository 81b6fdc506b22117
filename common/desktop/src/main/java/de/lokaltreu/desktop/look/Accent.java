package de.lokaltreu.desktop.look;

import de.lokaltreu.api.tenants.Tenant;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;

/** A tenant's colour, and the shades that keep text readable whichever colour that is. */
public record Accent(Color fill) {
    public static final double READABLE = 4.5;

    /** The darkest surface of the theme on which accent-coloured text appears. */
    static final Color DARKEST_PAPER = Color.web("#f1e8d9");

    /** The lightest such surface of the dark theme. */
    static final Color LIGHTEST_NIGHT = Color.web("#2b2833");

    private static final Pattern HEX = Pattern.compile("#[0-9a-fA-F]{6}");

    /** Anything but {@code #rrggbb} gives the default colour. */
    public static Accent of(String hex) {
        return new Accent(Color.web(HEX.matcher(hex).matches() ? hex : Tenant.DEFAULT_ACCENT));
    }

    /** Text on the colour itself. Where white is too faint, black always reaches the contrast. */
    public Color textOnFill() {
        return contrast(Color.WHITE, fill) >= READABLE ? Color.WHITE : Color.BLACK;
    }

    /** The colour, darkened as far as needed to be read on paper and on its own tint, and to carry white text. */
    public Color ink() {
        Color ink = fill;
        while (contrast(ink, DARKEST_PAPER) < READABLE || contrast(ink, tint()) < READABLE) {
            ink = mix(ink, Color.BLACK, 0.04);
        }
        return ink;
    }

    /** The colour, lightened as far as needed to be read in the dark theme. */
    public Color glow() {
        Color glow = fill;
        while (contrast(glow, LIGHTEST_NIGHT) < READABLE || contrast(glow, nightTint()) < READABLE) {
            glow = mix(glow, Color.WHITE, 0.04);
        }
        return glow;
    }

    public Color tint() {
        return mix(fill, Color.WHITE, 0.88);
    }

    /** The contrast ratio of WCAG 2, from 1 to 21. */
    public static double contrast(Color one, Color other) {
        double a = luminance(one) + 0.05;
        double b = luminance(other) + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    String declarations() {
        String ink = hex(ink());
        return "-color-brand: " + hex(fill) + "; -color-on-brand: " + hex(textOnFill())
                + "; -color-accent-fg: " + ink + "; -color-accent-emphasis: " + ink
                + "; -color-accent-muted: " + hex(mix(fill, Color.WHITE, 0.6))
                + "; -color-accent-subtle: " + hex(tint()) + ";";
    }

    String nightDeclarations() {
        return "-color-accent-fg: " + hex(glow()) + "; -color-accent-muted: " + hex(mix(fill, LIGHTEST_NIGHT, 0.5))
                + "; -color-accent-subtle: " + hex(nightTint()) + ";";
    }

    private Color nightTint() {
        return mix(fill, LIGHTEST_NIGHT, 0.85);
    }

    private static double luminance(Color color) {
        return 0.2126 * linear(color.getRed()) + 0.7152 * linear(color.getGreen()) + 0.0722 * linear(color.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    /** Rounded to what a stylesheet can say, so that the contrast that is checked is the one that is shown. */
    private static Color mix(Color from, Color to, double share) {
        return Color.web(hex(from.interpolate(to, share)));
    }

    private static String hex(Color color) {
        return "#%02x%02x%02x"
                .formatted(
                        Math.round(color.getRed() * 255),
                        Math.round(color.getGreen() * 255),
                        Math.round(color.getBlue() * 255));
    }
}
