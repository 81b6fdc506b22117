package de.lokaltreu.kiosk.dj;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.paint.Color;

/**
 * Keeps whatever is drawn to three flashes in a second (WCAG 2.3.1). A flash is two opposing swings of brightness or of
 * red, so a frame that would begin a seventh swing within a second is left out, however small the swing.
 */
final class FlashGuard {
    private static final int MOST_SWINGS = 6;
    private static final long SECOND = 1000;

    private final Swings brightness = new Swings();
    private final Swings redness = new Swings();
    private Color shown = Color.BLACK;

    /** The colour to draw. {@code millis} is real time, and never goes back. */
    Color pass(Color wanted, long millis) {
        double brighter = Math.signum(luminance(wanted) - luminance(shown));
        double redder = Math.signum(red(wanted) - red(shown));
        if (brightness.allow(brighter, millis) && redness.allow(redder, millis)) {
            brightness.note(brighter, millis);
            redness.note(redder, millis);
            shown = wanted;
        }
        return shown;
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double red(Color colour) {
        return Math.max(0, linear(colour.getRed()) - linear(colour.getGreen()) - linear(colour.getBlue()));
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    private static final class Swings {
        /** When each of the latest swings last moved, the oldest first. */
        private final Deque<Long> ends = new ArrayDeque<>();

        private double direction;

        boolean allow(double step, long millis) {
            return step == 0 || step == direction || ends.size() < MOST_SWINGS || millis - ends.getFirst() > SECOND;
        }

        void note(double step, long millis) {
            if (step == 0) {
                return;
            }
            if (step == direction) {
                ends.removeLast();
            } else if (ends.size() == MOST_SWINGS) {
                ends.removeFirst();
            }
            ends.addLast(millis);
            direction = step;
        }
    }
}
