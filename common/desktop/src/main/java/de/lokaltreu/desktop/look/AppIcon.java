package de.lokaltreu.desktop.look;

import de.lokaltreu.api.tenants.Tenant;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.stage.Stage;

/** Lokaltreu's mark: a round stamp with a tick. */
public final class AppIcon {
    private static final int[] WINDOW_SIZES = {32, 128};

    private AppIcon() {}

    public static void addTo(Stage stage) {
        SnapshotParameters transparent = new SnapshotParameters();
        transparent.setFill(Color.TRANSPARENT);
        stage.getIcons().clear();
        for (int size : WINDOW_SIZES) {
            stage.getIcons().add(mark(size).snapshot(transparent, null));
        }
    }

    public static Canvas mark(double size) {
        Canvas canvas = new Canvas(size, size);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.scale(size / 64, size / 64);
        pen.setFill(Color.web(Tenant.DEFAULT_ACCENT));
        pen.fillRoundRect(0, 0, 64, 64, 28, 28);
        pen.setStroke(Color.web("#fffdf8"));
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        pen.setLineWidth(3.5);
        pen.strokeOval(11, 11, 42, 42);
        pen.setLineWidth(5);
        pen.strokePolyline(new double[] {23, 29.5, 41.5}, new double[] {33, 39.5, 26}, 3);
        return canvas;
    }
}
