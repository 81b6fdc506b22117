package de.lokaltreu.server.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import javax.imageio.ImageIO;

/** Pictures to upload. */
public final class TestPictures {
    private TestPictures() {}

    public static byte[] png(int width, int height) {
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** As a phone held upright stores it: on its side, red where the top is, with a note of that and of the place. */
    public static byte[] sidewaysPhotoWithGps(int width, int height) {
        var sensor = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = sensor.createGraphics();
        canvas.setColor(Color.RED);
        canvas.fillRect(0, 0, width / 2, height);
        canvas.dispose();
        var plain = new ByteArrayOutputStream();
        try {
            ImageIO.write(sensor, "jpeg", plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Exif with orientation 6, and a GPS directory whose area is named "Leipzig".
        byte[] exif = HexFormat.of()
                .parseHex("ffe10048" + "457869660000" + "4d4d002a00000008" + "0002" + "011200030000000100060000"
                        + "882500040000000100000026" + "00000000" + "0001" + "001c00070000000800000038" + "00000000"
                        + "4c6569707a696700");
        int afterJfif = 20;
        byte[] jpeg = plain.toByteArray();
        return ByteBuffer.allocate(jpeg.length + exif.length)
                .put(jpeg, 0, afterJfif)
                .put(exif)
                .put(jpeg, afterJfif, jpeg.length - afterJfif)
                .array();
    }
}
