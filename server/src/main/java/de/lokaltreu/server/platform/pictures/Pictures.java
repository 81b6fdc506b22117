package de.lokaltreu.server.platform.pictures;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.work.Refusal;
import java.awt.Color;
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
import net.coobird.thumbnailator.filters.ImageFilter;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** Turns an uploaded picture upright and makes it small. Drawing it anew leaves its metadata behind. */
public final class Pictures {
    private static final long MAX_PIXELS = 50_000_000;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

    private Pictures() {}

    public static byte[] toPng(byte[] upload, int maxEdge) {
        return write(fit(read(upload, maxEdge), maxEdge, BufferedImage.TYPE_INT_ARGB), "png");
    }

    /** For photos. What was transparent becomes white. */
    public static byte[] toJpeg(byte[] upload, int maxEdge) {
        return write(fit(read(upload, maxEdge), maxEdge, BufferedImage.TYPE_INT_RGB), "jpeg");
    }

    private static BufferedImage fit(BufferedImage picture, int maxEdge, int type) {
        double scale = Math.min(1, (double) maxEdge / Math.max(picture.getWidth(), picture.getHeight()));
        int width = Math.max(1, (int) Math.round(picture.getWidth() * scale));
        int height = Math.max(1, (int) Math.round(picture.getHeight() * scale));
        var scaled = new BufferedImage(width, height, type);
        Color behind = scaled.getColorModel().hasAlpha() ? null : Color.WHITE;
        Graphics2D canvas = scaled.createGraphics();
        canvas.drawImage(picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, behind, null);
        canvas.dispose();
        return scaled;
    }

    private static byte[] write(BufferedImage picture, String format) {
        var file = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(picture, format, output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** A phone stores a photo as its sensor saw it, and notes how it was held. */
    private static ImageFilter uprighting(ImageReader reader) {
        try {
            Orientation held =
                    reader.getFormatName().equalsIgnoreCase("jpeg") ? ExifUtils.getExifOrientation(reader, 0) : null;
            return held == null ? picture -> picture : ExifFilterUtils.getFilterForOrientation(held);
        } catch (IOException | RuntimeException damagedNote) {
            return picture -> picture;
        }
    }

    private static BufferedImage read(byte[] upload, int maxEdge) {
        try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(upload))) {
            ImageReader reader = ImageIO.getImageReaders(input).next();
            try {
                if (!FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                    throw Refusal.of(ErrorCode.PICTURE_INVALID);
                }
                reader.setInput(input);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                    throw Refusal.of(ErrorCode.PAYLOAD_TOO_LARGE, "A picture may have up to 50 megapixels");
                }
                // Skipping pixels while reading keeps a large photo out of memory.
                int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / (3 * maxEdge));
                ImageReadParam sparse = reader.getDefaultReadParam();
                sparse.setSourceSubsampling(step, step, 0, 0);
                return uprighting(reader).apply(reader.read(0, sparse));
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
