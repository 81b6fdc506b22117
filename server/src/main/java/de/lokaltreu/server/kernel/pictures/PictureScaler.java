package de.lokaltreu.server.kernel.pictures;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;

/** Turns an uploaded picture upright and makes it small. Drawing it anew leaves its metadata behind. */
public final class PictureScaler {
    private static final int MAX_MEGAPIXELS = 64;

    /** Cameras round down: their 64 megapixels are 9280 by 6944. */
    private static final long MAX_PIXELS = (MAX_MEGAPIXELS + 1) * 1_000_000L - 1;

    /** A decoder holds whole rows. No JPEG or GIF can be longer. */
    private static final int LONGEST_EDGE = 65_535;

    private static final int LARGEST_STORED_EDGE = 1024;
    private static final long MAX_DECODED_BYTES = 24L * 1024 * 1024;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "webp");
    /** Its decoder holds all of a picture at once. */
    private static final int MAX_WEBP_MEGAPIXELS = 8;

    private PictureScaler() {}

    public static byte[] toPng(byte[] upload, int maxEdge) {
        return write(prepare(upload, maxEdge, BufferedImage.TYPE_INT_ARGB), "png");
    }

    /** For photos. What was transparent becomes white. */
    public static byte[] toJpeg(byte[] upload, int maxEdge) {
        return write(prepare(upload, maxEdge, BufferedImage.TYPE_INT_RGB), "jpeg");
    }

    /** For a stored picture from elsewhere, which is drawn as it is. */
    public static boolean isSmall(byte[] picture) {
        BufferedImage read = read(picture, LARGEST_STORED_EDGE);
        return Math.max(read.getWidth(), read.getHeight()) <= LARGEST_STORED_EDGE;
    }

    private static BufferedImage prepare(byte[] upload, int maxEdge, int type) {
        BufferedImage small = fit(
                SvgPicture.isOne(upload) ? SvgPicture.draw(upload, maxEdge) : withTrueGreys(read(upload, maxEdge)),
                maxEdge,
                type);
        return PictureHeaders.orientation(upload)
                .map(held -> ExifFilterUtils.getFilterForOrientation(held).apply(small))
                .orElse(small);
    }

    /** Java takes a grey file's values for linear light, and would brighten them. */
    private static BufferedImage withTrueGreys(BufferedImage picture) {
        ColorModel colours = picture.getColorModel();
        if (colours.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return picture;
        }
        double scale = 255.0 / ((1 << colours.getComponentSize(0)) - 1);
        byte[] ramp = new byte[256];
        IntStream.range(0, ramp.length).forEach(value -> ramp[value] = (byte) value);
        BufferedImage copy = colours.hasAlpha()
                ? new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB)
                : new BufferedImage(
                        picture.getWidth(),
                        picture.getHeight(),
                        BufferedImage.TYPE_BYTE_INDEXED,
                        new IndexColorModel(8, ramp.length, ramp, ramp, ramp));
        int[] pixel = new int[2];
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                picture.getRaster().getPixel(x, y, pixel);
                int grey = (int) (pixel[0] * scale);
                copy.getRaster().setPixel(x, y, new int[] {grey, grey, grey, (int) (pixel[1] * scale)});
            }
        }
        return copy;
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

    public static byte[] write(BufferedImage picture, String format) {
        var file = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(picture, format, output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static BufferedImage read(byte[] upload, int maxEdge) {
        try (var input = new ArrayImageInput(upload)) {
            ImageReader reader = ImageIO.getImageReaders(input).next();
            try {
                String format = reader.getFormatName().toLowerCase(Locale.ROOT);
                if (!FORMATS.contains(format) || (format.equals("png") && PictureHeaders.hasTooManyChunks(upload))) {
                    throw Refusal.of(CoreError.PICTURE_INVALID);
                }
                // Without its metadata, which may unpack into any size.
                reader.setInput(input, false, true);
                if (format.equals("webp")
                        && (long) reader.getWidth(0) * reader.getHeight(0) > MAX_WEBP_MEGAPIXELS * 1_048_576L) {
                    throw Refusal.of(
                            CoreError.PAYLOAD_TOO_LARGE,
                            "A WebP may have up to " + MAX_WEBP_MEGAPIXELS + " megapixels");
                }
                int step = step(reader, maxEdge);
                ImageReadParam sparse = reader.getDefaultReadParam();
                sparse.setSourceSubsampling(step, step, 0, 0);
                return reader.read(0, sparse);
            } finally {
                reader.dispose();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw Refusal.of(CoreError.PICTURE_INVALID);
        }
    }

    /** Skipping pixels while reading keeps a large photo out of memory. */
    private static int step(ImageReader reader, int maxEdge) throws IOException {
        long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
        int edge = Math.max(reader.getWidth(0), reader.getHeight(0));
        if (pixels > MAX_PIXELS || edge > LONGEST_EDGE) {
            throw Refusal.of(
                    CoreError.PAYLOAD_TOO_LARGE,
                    "A picture may have up to " + MAX_MEGAPIXELS + " megapixels, and " + LONGEST_EDGE
                            + " pixels on a side");
        }
        int bitsPerPixel = Math.max(
                Byte.SIZE, reader.getImageTypes(0).next().getColorModel().getPixelSize());
        double tooLargeBy = (double) pixels * bitsPerPixel / Byte.SIZE / MAX_DECODED_BYTES;
        return Math.max(edge / (3 * maxEdge), (int) Math.ceil(Math.sqrt(tooLargeBy)));
    }
}
