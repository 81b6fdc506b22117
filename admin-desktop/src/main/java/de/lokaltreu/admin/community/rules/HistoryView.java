package de.lokaltreu.admin.community.rules;

import de.lokaltreu.admin.community.Words;
import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.SettingChanged;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Who changed which setting when. */
public final class HistoryView extends StackPane {
    public HistoryView(Visit visit) {
        Ui ui = visit.ui();
        ApiClient api = visit.shop().api();
        PagedList<SettingChanged> changes = new PagedList<>(
                visit.shop(),
                visit.scope(),
                cursor -> api.call(OversightRoutes.SETTINGS_HISTORY, new PageQuery(cursor)),
                LiveEvent.COMMUNITY_CHANGED);
        getChildren()
                .add(Layouts.page(
                        ui,
                        "history",
                        Rows.paged(
                                ui, changes, change -> row(visit, change), ui.empty("history.empty", Feather.CLOCK))));
    }

    private static Node row(Visit visit, SettingChanged change) {
        Ui ui = visit.ui();
        String setting = Stream.of("rule.", "permission.")
                .map(prefix -> prefix + change.setting().toLowerCase(Locale.ROOT))
                .filter(ui.messages()::has)
                .map(ui::text)
                .findFirst()
                .orElse(change.setting());
        return Layouts.row(
                Layouts.entry(
                        setting,
                        Details.line(Words.name(ui, change.by()), visit.times().spoken(change.at()))),
                Layouts.pill(
                        ui.text("history.change", Words.rank(ui, change.before()), Words.rank(ui, change.after())),
                        "tone-plain"));
    }
}
