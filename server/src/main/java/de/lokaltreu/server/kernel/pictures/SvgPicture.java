package de.lokaltreu.server.kernel.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Draws an SVG into pixels. It loads nothing that the file names. */
final class SvgPicture {
    private static final int MOST_BYTES = 2 * 1024 * 1024;
    private static final Pattern START = Pattern.compile("(?s)[^<]{0,10}<.*?svg[\\s>].*");
    /** A picture inside one could be of any size, and leaving it out would be a wrong logo. */
    private static final Pattern INNER_PICTURE = Pattern.compile("<(\\w+:)?(image|feImage)[\\s/>]");

    private SvgPicture() {}

    static boolean isOne(byte[] file) {
        return START.matcher(new String(file, 0, Math.min(file.length, 2000), ISO_8859_1))
                .matches();
    }

    static BufferedImage draw(byte[] file, int edge) {
        if (file.length > MOST_BYTES
                || INNER_PICTURE.matcher(new String(file, ISO_8859_1)).find()) {
            throw Refusal.of(CoreError.PICTURE_INVALID);
        }
        try {
            SVGDocument svg = requireNonNull(new SVGLoader()
                    .load(
                            new ByteArrayInputStream(file),
                            null,
                            LoaderContext.builder()
                                    .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                                    .build()));
            float scale = edge / Math.max(svg.size().width, svg.size().height);
            var picture = new BufferedImage(
                    Math.max(1, Math.round(svg.size().width * scale)),
                    Math.max(1, Math.round(svg.size().height * scale)),
                    BufferedImage.TYPE_INT_ARGB);
            Graphics2D canvas = picture.createGraphics();
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            svg.render(null, canvas, new ViewBox(picture.getWidth(), picture.getHeight()));
            canvas.dispose();
            if (IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                    .allMatch(pixel -> pixel == 0)) {
                throw Refusal.of(CoreError.PICTURE_INVALID);
            }
            return picture;
        } catch (RuntimeException | StackOverflowError unreadable) {
            throw Refusal.of(CoreError.PICTURE_INVALID);
        }
    }
}
