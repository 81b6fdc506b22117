package de.lokaltreu.server.platform.pictures;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns an uploaded picture into a small PNG. Drawing it anew leaves its metadata behind. */
public final class Pictures {
    private static final long MAX_PIXELS = 50_000_000;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

    private Pictures() {}

    public static byte[] toPng(byte[] upload, int maxEdge) {
        BufferedImage picture = read(upload, maxEdge);
        double scale = Math.min(1, (double) maxEdge / Math.max(picture.getWidth(), picture.getHeight()));
        int width = Math.max(1, (int) Math.round(picture.getWidth() * scale));
        int height = Math.max(1, (int) Math.round(picture.getHeight() * scale));
        var scaled = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = scaled.createGraphics();
        canvas.drawImage(picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        canvas.dispose();
        var png = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(scaled, "png", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private static BufferedImage read(byte[] upload, int maxEdge) {
        try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(upload))) {
            ImageReader reader = ImageIO.getImageReaders(input).next();
            try {
                if (!FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                    throw Refusal.of(ErrorCode.PICTURE_INVALID);
                }
                reader.setInput(input, true, true);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                    throw Refusal.of(ErrorCode.PAYLOAD_TOO_LARGE, "A picture may have up to 50 megapixels");
                }
                // Skipping pixels while reading keeps a large photo out of memory.
                int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / (3 * maxEdge));
                ImageReadParam sparse = reader.getDefaultReadParam();
                sparse.setSourceSubsampling(step, step, 0, 0);
                return reader.read(0, sparse);
            } finally {
                reader.dispose();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw Refusal.of(ErrorCode.PICTURE_INVALID);
        }
    }
}
