package de.lokaltreu.desktop.look;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.PrimerLight;
import de.lokaltreu.api.tenants.Tenant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.Scene;

/** Calm and warm, like a paper stamp card. {@code theme.css} lists the colours and style classes. */
public final class Theme {
    private static final String ACCENT_SHEET = "data:text/css;base64,";

    private Theme() {}

    public static void apply(Scene scene) {
        String base = new PrimerLight().getUserAgentStylesheet();
        if (!base.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base);
        }
        scene.getStylesheets().add(0, stylesheet(Theme.class, "theme.css"));
        accent(scene, Tenant.DEFAULT_ACCENT);
    }

    /** Colours a whole window. It is a stylesheet, because popups do not inherit an inline style's colours. */
    public static void accent(Scene scene, String hex) {
        Accent accent = Accent.of(hex);
        String rule = ".root { " + accent.declarations() + " } .root.night { " + accent.nightDeclarations() + " }";
        String sheet = ACCENT_SHEET + Base64.getEncoder().encodeToString(rule.getBytes(UTF_8));
        if (!scene.getStylesheets().contains(sheet)) {
            scene.getStylesheets().add(sheet);
            scene.getStylesheets().removeIf(other -> other.startsWith(ACCENT_SHEET) && !other.equals(sheet));
        }
    }

    /** Turns a window dark, as a club needs it, or light again. */
    public static void night(Scene scene, boolean dark) {
        List<String> classes = scene.getRoot().getStyleClass();
        if (!dark) {
            classes.remove("night");
        } else if (!classes.contains("night")) {
            classes.add("night");
        }
    }

    /** Colours one part of a window, such as a preview. Replaces the node's inline style. */
    public static void accent(Node part, String hex) {
        part.setStyle(Accent.of(hex).declarations());
    }

    /** The address of a stylesheet that lies beside a class. */
    public static String stylesheet(Class<?> neighbour, String name) {
        return Objects.requireNonNull(neighbour.getResource(name), name).toExternalForm();
    }
}
