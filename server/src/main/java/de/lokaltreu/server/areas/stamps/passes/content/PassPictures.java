package de.lokaltreu.server.areas.stamps.passes.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import de.lokaltreu.api.stamps.CardSymbol;
import de.lokaltreu.server.areas.stamps.card.ShopColor;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.Logo;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Draws a pass's pictures as PNG. Many passes share each, so the latest are kept. */
public final class PassPictures {
    private static final int SYMBOL_BOX = 24;
    private static final long MOST_KEPT_BYTES = 4L * 1024 * 1024;

    private final Cache<List<Object>, byte[]> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_KEPT_BYTES)
            .<List<Object>, byte[]>weigher((key, png) -> png.length)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    /** On the shop's colour, in as many rows as let the stamps be largest. */
    public byte[] stamps(PassContent.Shop shop, PassContent.Standing standing, int width, int height) {
        return kept.get(
                List.of(shop.picturesVersion(), standing, width, height),
                key -> draw(shop, width, height, canvas -> {
                    // Phones of other widths cut the edges off.
                    double roomX = width * 0.88;
                    double roomY = height * 0.88;
                    ToDoubleFunction<Integer> cellWith =
                            rows -> Math.min(roomY / rows, roomX / Math.ceil((double) standing.of() / rows));
                    int rows = Stream.of(1, 2, 3, 4)
                            .max(Comparator.comparingDouble(cellWith))
                            .orElseThrow();
                    int columns = (standing.of() + rows - 1) / rows;
                    double cell = cellWith.applyAsDouble(rows);
                    double pitch = Math.min(roomX / columns, cell * 1.25);
                    Shape symbol = outline(shop.symbol());
                    for (int place = 0; place < standing.of(); place++) {
                        int row = place / columns;
                        drawSlot(
                                canvas,
                                shop,
                                place < standing.stamps() ? symbol : null,
                                width / 2.0 + (place % columns - (columns - 1) / 2.0) * pitch,
                                height / 2.0 + (row - (rows - 1) / 2.0) * cell,
                                cell * 0.84);
                    }
                }));
    }

    /** The logo on white, with room for a round mask; or else a stamp. */
    public byte[] square(UnitOfWork work, PassContent.Shop shop, int edge) {
        return kept.get(
                List.of(shop.picturesVersion(), edge),
                key -> draw(
                        shop,
                        edge,
                        edge,
                        canvas -> Logo.png(work)
                                .ifPresentOrElse(
                                        png -> drawLogo(canvas, png, edge),
                                        () -> drawSlot(
                                                canvas,
                                                shop,
                                                outline(shop.symbol()),
                                                edge / 2.0,
                                                edge / 2.0,
                                                edge * 0.84))));
    }

    private static void drawLogo(Graphics2D canvas, byte[] png, int edge) {
        BufferedImage logo;
        try {
            logo = ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double scale = edge * 0.96 / Math.hypot(logo.getWidth(), logo.getHeight());
        int width = Math.max(1, (int) (logo.getWidth() * scale));
        int height = Math.max(1, (int) (logo.getHeight() * scale));
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, edge, edge);
        canvas.drawImage(
                logo.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING),
                (edge - width) / 2,
                (edge - height) / 2,
                null);
    }

    private static void drawSlot(
            Graphics2D canvas, PassContent.Shop shop, @Nullable Shape symbol, double x, double y, double diameter) {
        Color accent = Color.decode(shop.accentColor());
        var circle = new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter);
        canvas.setColor(new ShopColor(accent).textOnFill());
        canvas.setStroke(new BasicStroke((float) diameter / 30));
        canvas.draw(circle);
        if (symbol != null) {
            canvas.fill(circle);
            double size = diameter * 0.6;
            AffineTransform placed = AffineTransform.getTranslateInstance(x - size / 2, y - size / 2);
            placed.scale(size / SYMBOL_BOX, size / SYMBOL_BOX);
            canvas.setColor(accent);
            canvas.fill(placed.createTransformedShape(symbol));
        }
    }

    private static Shape outline(CardSymbol symbol) {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%1$d'><path d='%2$s'/></svg>"
                .formatted(SYMBOL_BOX, symbol.path());
        return requireNonNull(new SVGLoader()
                        .load(new ByteArrayInputStream(svg.getBytes(UTF_8)), null, LoaderContext.createDefault()))
                .computeShape();
    }

    private static byte[] draw(PassContent.Shop shop, int width, int height, Consumer<Graphics2D> drawing) {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = picture.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setColor(Color.decode(shop.accentColor()));
        canvas.fillRect(0, 0, width, height);
        drawing.accept(canvas);
        canvas.dispose();
        return PictureScaler.write(picture, "png");
    }
}
