package de.lokaltreu.admin.cashbox.common;

import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.desktop.look.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Some of a team's active players, ticked within a dialog. */
public final class PlayerCheckList extends VBox {
    private final Map<UUID, CheckBox> ticks = new LinkedHashMap<>();

    public PlayerCheckList(Ui ui, String key, List<Player> players, Predicate<Player> ticked) {
        super(2);
        for (Player player : players) {
            if (player.active()) {
                CheckBox tick = new CheckBox(player.label());
                tick.setMnemonicParsing(false);
                tick.setWrapText(true);
                tick.setMaxWidth(440);
                tick.setSelected(ticked.test(player));
                ticks.put(player.id(), tick);
            }
        }
        Button all = ui.quiet("cash.all", Feather.CHECK_SQUARE, () -> {
            boolean some = chosen().size() < ticks.size();
            ticks.values().forEach(tick -> tick.setSelected(some));
        });
        Node[] content = ticks.isEmpty()
                ? new Node[] {ui.label("cashPlayers.empty", "muted")}
                : ticks.values().toArray(Node[]::new);
        getChildren()
                .addAll(
                        Layouts.row(Layouts.grown(ui.label(key, "caption")), all),
                        Controls.styled(Layouts.scrolling(new FlowPane(16, 8, content)), "player-ticks"));
    }

    public List<UUID> chosen() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
