package de.lokaltreu.desktop.counter;

import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Two rising notes that say "done" to someone who is not looking. */
final class Chime {
    private static final int SAMPLE_RATE = 44_100;
    private static final AudioFormat FORMAT = new AudioFormat(SAMPLE_RATE, 16, 1, true, true);
    private static final double SECONDS = 0.45;
    private static final double SECOND_NOTE_AT = 0.11;

    private Chime() {}

    /** Blocks while it plays. False where there is no sound card. */
    static boolean play() {
        try (SourceDataLine speaker = AudioSystem.getSourceDataLine(FORMAT)) {
            byte[] sound = samples();
            speaker.open(FORMAT);
            speaker.start();
            speaker.write(sound, 0, sound.length);
            speaker.drain();
            return true;
        } catch (LineUnavailableException | IllegalArgumentException noSpeaker) {
            return false;
        }
    }

    static byte[] samples() {
        int count = (int) (SAMPLE_RATE * SECONDS);
        ByteBuffer samples = ByteBuffer.allocate(count * Short.BYTES);
        for (int sample = 0; sample < count; sample++) {
            double time = (double) sample / SAMPLE_RATE;
            double level = note(880, time) + note(1318.5, time - SECOND_NOTE_AT);
            samples.putShort((short) (level * 0.4 * Short.MAX_VALUE));
        }
        return samples.array();
    }

    /** Fades in and out, since a sudden edge would click. */
    private static double note(double hertz, double time) {
        return time < 0 ? 0 : Math.min(1, time / 0.005) * Math.exp(-14 * time) * Math.sin(2 * Math.PI * hertz * time);
    }
}
