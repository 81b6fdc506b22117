package de.lokaltreu.kiosk.dj;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/** Turns sound into a level, measured against the loudest of the last seconds so that no gain has to be set. */
final class LevelMeter {
    /** About −50 dB, below which a line only hums. */
    private static final double SILENCE = 0.003;

    /** For each block: the reference halves in seven seconds. */
    private static final double FADING = 0.995;

    private double loudest;
    private int peak;

    /** A block of 50 ms, as 16-bit mono with the low byte first. */
    synchronized void hear(byte[] block, int length) {
        ShortBuffer samples =
                ByteBuffer.wrap(block, 0, length).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        double energy = 0;
        while (samples.hasRemaining()) {
            energy += Math.pow(samples.get() / 32768.0, 2);
        }
        double loudness = Math.sqrt(energy / Math.max(1, samples.limit()));
        loudest = Math.max(loudness, loudest * FADING);
        if (loudness > SILENCE) {
            peak = Math.max(peak, (int) Math.round(100 * loudness / loudest));
        }
    }

    /** The highest level since the last call, in per cent. */
    synchronized int take() {
        int taken = peak;
        peak = 0;
        return taken;
    }
}
