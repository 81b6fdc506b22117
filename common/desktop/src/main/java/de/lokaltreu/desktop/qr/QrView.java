package de.lokaltreu.desktop.qr;

import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** A QR code, black on white in every theme, as large as its room allows with whole pixels for each module. */
public final class QrView extends Region {
    public static final int MIN_PIXELS = 300;

    private final StringProperty text = new SimpleStringProperty("");
    private final Canvas canvas = new Canvas();
    private @Nullable QrPattern pattern;
    private double drawnModule;
    private Function<String, QrPattern> encoding = QrPattern::of;

    public QrView() {
        getStyleClass().add("qr");
        getChildren().add(canvas);
        text.subscribe(this::encode);
    }

    public QrView(String text) {
        this();
        this.text.set(text);
    }

    public static QrView giroCode(String text) {
        QrView view = new QrView();
        view.encoding = QrPattern::giroCode;
        view.text.set(text);
        return view;
    }

    /** While it is empty, nothing shows. */
    public StringProperty textProperty() {
        return text;
    }

    private void encode(@Nullable String content) {
        pattern = content == null || content.isEmpty() ? null : encoding.apply(content);
        canvas.setVisible(pattern != null);
        drawnModule = 0;
        double side = pattern == null ? MIN_PIXELS : smallestModule(pattern) * pattern.size();
        setMinSize(side, side);
        setPrefSize(side, side);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (pattern == null) {
            return;
        }
        // On a scaled screen it is the screen's own pixels that must come out whole.
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        double fitting = Math.floor(Math.min(getWidth(), getHeight()) * scale / pattern.size());
        double module = Math.max(fitting, smallestModule(pattern)) / scale;
        if (module != drawnModule) {
            draw(pattern, module);
        }
        positionInArea(canvas, 0, 0, getWidth(), getHeight(), 0, HPos.CENTER, VPos.CENTER);
    }

    private static double smallestModule(QrPattern code) {
        return Math.ceil((double) MIN_PIXELS / code.size());
    }

    private void draw(QrPattern code, double module) {
        double side = module * code.size();
        canvas.setWidth(side);
        canvas.setHeight(side);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Color.WHITE);
        pen.fillRect(0, 0, side, side);
        pen.setFill(Color.BLACK);
        // One path, or a fractional scale would show seams between neighbouring modules.
        pen.beginPath();
        for (int row = 0; row < code.size(); row++) {
            for (int column = 0; column < code.size(); column++) {
                if (code.isDark(column, row)) {
                    pen.rect(column * module, row * module, module, module);
                }
            }
        }
        pen.fill();
        drawnModule = module;
    }
}
