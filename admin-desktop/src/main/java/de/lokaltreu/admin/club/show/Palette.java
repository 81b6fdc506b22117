package de.lokaltreu.admin.club.show;

import java.util.List;

/** Colours that go together. A steady light takes the first. */
enum Palette {
    RAINBOW,
    WARM,
    COLD,
    WHITE;

    List<String> colours() {
        return switch (this) {
            case RAINBOW -> List.of("#ff2bd6", "#ff2d2d", "#ffe600", "#19e65a", "#00e0ff", "#2f5bff");
            case WARM -> List.of("#ff8a00", "#ff2d2d", "#ffe600");
            case COLD -> List.of("#2f5bff", "#00e0ff", "#19e65a");
            case WHITE -> List.of("#ffffff");
        };
    }
}
