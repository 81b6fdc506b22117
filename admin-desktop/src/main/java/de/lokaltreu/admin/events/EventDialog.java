package de.lokaltreu.admin.events;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.widgets.ChangeDialog;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.look.Controls;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The form for a new event, or for a change to one. */
final class EventDialog {
    private EventDialog() {}

    static void ask(ScreenContext context, EventsModel model, @Nullable Event stored) {
        ask(
                context,
                model,
                stored,
                new EventDraft(context.shop().zone(), context.shop().today()));
    }

    static void askForCopy(ScreenContext context, EventsModel model, Event original) {
        EventDraft draft = new EventDraft(context.shop().zone(), context.shop().today());
        draft.fillAsCopy(original.details(), context.shop().today());
        ask(context, model, null, draft);
    }

    private static void ask(ScreenContext context, EventsModel model, @Nullable Event stored, EventDraft draft) {
        Ui ui = context.ui();
        ChangeDialog dialog = context.ask(
                stored == null ? "event.create" : "event.change",
                context.shop().zone().getId());
        if (stored != null) {
            dialog.following(
                    model.events
                            .item(each -> each.id().equals(stored.id()))
                            .orElse(stored)
                            .map(Event::details),
                    draft.form);
        }
        Region place = ui.textField("event.place", draft.place, 200);
        dialog.with(
                        ui.textField("event.name", draft.title, 100),
                        context.shop().has(AreaName.CLUB) ? Layouts.columns(place, ages(ui, draft)) : place,
                        Layouts.columns(moment(ui, "event.start", draft.start), moment(ui, "event.end", draft.end)),
                        ui.paragraphField("event.description", draft.text, 2000))
                .send(() -> model.saving(draft, stored), saved -> model.events.read.reload());
    }

    private static Region ages(Ui ui, EventDraft draft) {
        return Layouts.columns(
                ui.field("event.minAge", Inputs.optionalNumber(draft.minAge, 120)),
                ui.field("event.maxAge", Inputs.optionalNumber(draft.maxAge, 120)));
    }

    private static Region moment(Ui ui, String key, EventDraft.Moment moment) {
        String id = key.replace('.', '-');
        TextField time = Controls.named(id + "-time", Inputs.limited(new TextField(), moment.time, 5));
        time.setAccessibleText(ui.text("event.time"));
        time.setPrefWidth(76);
        return ui.field(key, new HBox(6, Layouts.grown(Controls.named(id + "-day", Inputs.day(ui, moment.day))), time));
    }
}
