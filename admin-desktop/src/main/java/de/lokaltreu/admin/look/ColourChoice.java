package de.lokaltreu.admin.look;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Theme;
import java.util.List;
import java.util.Map;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import org.kordamp.ikonli.feather.Feather;

/** A few colours that suit a card, and a picker for any other. */
final class ColourChoice extends FlowPane {
    private static final List<Map.Entry<String, String>> SWATCHES = List.of(
            Map.entry("terracotta", Tenant.DEFAULT_ACCENT),
            Map.entry("berry", "#a62c5b"),
            Map.entry("plum", "#6b3f8f"),
            Map.entry("blue", "#2a5d9f"),
            Map.entry("teal", "#1f6f72"),
            Map.entry("green", "#48732f"),
            Map.entry("gold", "#e0ac3a"),
            Map.entry("charcoal", "#37332f"));

    ColourChoice(Ui ui, StringProperty colour) {
        super(8, 8);
        SWATCHES.forEach(swatch -> getChildren().add(swatch(ui, swatch.getKey(), swatch.getValue(), colour)));
        ColorPicker picker = Controls.named("colour-free", new ColorPicker());
        picker.setAccessibleText(ui.text("colour.free"));
        colour.subscribe(hex -> picker.setValue(Color.web(hex)));
        picker.valueProperty().subscribe((before, picked) -> colour.set(hex(picked)));
        getChildren().add(Layouts.row(ui.label("colour.free", "muted", "colour-caption"), picker));
    }

    private static Button swatch(Ui ui, String name, String hex, StringProperty colour) {
        Button swatch = Controls.styled(ui.button("colour." + name, Feather.CHECK, () -> colour.set(hex)), "swatch");
        Ui.iconOnly(swatch);
        swatch.getGraphic().visibleProperty().bind(colour.isEqualToIgnoreCase(hex));
        Theme.accent(swatch, hex);
        return swatch;
    }

    private static String hex(Color colour) {
        return "#" + colour.toString().substring("0x".length(), "0xrrggbb".length());
    }
}
