package de.lokaltreu.desktop.sound;

import de.lokaltreu.desktop.client.Background;
import java.nio.ByteBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** A few notes for someone who is not looking. They differ in rhythm too, since a loud room swallows pitch. */
public enum Sound {
    DONE,
    /** Neither yes nor no: look at the screen. */
    NOTICE,
    REFUSED,
    /** New work has come. */
    BELL,
    ALARM;

    private static final int SAMPLE_RATE = 44_100;
    private static final AudioFormat FORMAT = new AudioFormat(SAMPLE_RATE, 16, 1, true, true);
    private static final double FADING_SECONDS = 0.34;

    /** Stays silent where there is no sound card. */
    public void play(Background background) {
        background.run(this::playNow, played -> {}, silent -> {});
    }

    /** As 16-bit mono. */
    public byte[] samples() {
        return switch (this) {
            case DONE -> tune(0.11, 880, 1318.5);
            case NOTICE -> tune(0.25, 740, 740);
            case REFUSED -> tune(0.14, 466, 392, 311, 311);
            case BELL -> tune(0.2, 1568, 1318.5, 1568);
            case ALARM -> tune(0.18, 1760, 1245, 1760, 1245, 1760, 1245);
        };
    }

    private boolean playNow() {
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

    private static byte[] tune(double secondsApart, double... hertz) {
        int count = (int) (SAMPLE_RATE * (secondsApart * (hertz.length - 1) + FADING_SECONDS));
        ByteBuffer samples = ByteBuffer.allocate(count * Short.BYTES);
        for (int sample = 0; sample < count; sample++) {
            double level = 0;
            for (int note = 0; note < hertz.length; note++) {
                level += note(hertz[note], (double) sample / SAMPLE_RATE - note * secondsApart);
            }
            samples.putShort((short) (level * 0.4 * Short.MAX_VALUE));
        }
        return samples.array();
    }

    /** Fades in and out, since a sudden edge would click. */
    private static double note(double hertz, double time) {
        return time < 0 ? 0 : Math.min(1, time / 0.005) * Math.exp(-14 * time) * Math.sin(2 * Math.PI * hertz * time);
    }
}
