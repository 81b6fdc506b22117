package de.lokaltreu.admin.widgets;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.qr.QrPattern;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;

/** Turns what a screen shows into a picture that is sharp on paper. */
public final class Printout {
    private Printout() {}

    /** Drawn as shapes, so that it stays sharp at any size. */
    public static Node qr(String text, double side) {
        QrPattern code = QrPattern.of(text);
        StringBuilder modules = new StringBuilder();
        for (int row = 0; row < code.size(); row++) {
            for (int column = 0; column < code.size(); column++) {
                if (code.isDark(column, row)) {
                    modules.append("M%s %sh1v1h-1z".formatted(column, row));
                }
            }
        }
        SVGPath dark = new SVGPath();
        dark.setContent(modules.toString());
        double module = Math.floor(side / code.size());
        dark.getTransforms().add(Transform.scale(module, module));
        StackPane paper = Controls.styled(new StackPane(new Group(dark)), "qr");
        paper.setMinSize(side, side);
        paper.setMaxSize(side, side);
        return paper;
    }

    /** Asks where to save it as a PNG of this width. */
    public static void save(DownloadView downloads, String name, Region sheet, int pixels) {
        SnapshotParameters enlarged = new SnapshotParameters();
        double scale = pixels / sheet.getWidth();
        enlarged.setTransform(Transform.scale(scale, scale));
        Image picture = sheet.snapshot(enlarged, null);
        downloads.save(name, api -> png(picture));
    }

    private static Binary png(Image picture) {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            picture.getPixelReader().getPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
            image.setRGB(0, y, width, 1, row, 0, width);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Binary("image/png", file.toByteArray());
    }
}
