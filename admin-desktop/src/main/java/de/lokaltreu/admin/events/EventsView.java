package de.lokaltreu.admin.events;

import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PickList;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.RowList;
import de.lokaltreu.admin.widgets.SegmentedButtons;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.look.Controls;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A tenant's events, beside the chosen one and those who come to it. Its areas say who may create one. */
public final class EventsView extends StackPane {
    private final ScreenContext context;
    private final Ui ui;
    private final EventsModel model;
    private final boolean mayCreate;

    public EventsView(ScreenContext context, boolean mayCreate) {
        this.context = context;
        this.mayCreate = mayCreate;
        ui = context.ui();
        model = new EventsModel(context.shop(), context.scope());
        Region list = PickList.paged(
                ui, model.events, model.selection, this::row, ui.empty("events.empty", Feather.CALENDAR));
        Region details = DetailsPane.sheet(new VBox(
                12,
                DetailsPane.about(ui, model.chosen, "events.none", this::describe),
                ui.errorOf(model.attending),
                attendees()));
        Node when =
                new SegmentedButtons<>(ui, "events", List.of(EventsModel.When.values()), model.when, model.when::set);
        Button create =
                Controls.primary(ui.button("event.create", Feather.PLUS, () -> EventDialog.ask(context, model, null)));
        getChildren()
                .add(Layouts.page(
                        ui, "events", DetailsPane.beside(list, details, 50), when, Layouts.shownIf(mayCreate, create)));
    }

    private Region row(Event event) {
        return Layouts.row(
                Layouts.entry(event.details().title(), DetailsPane.line(span(event.details()), ages(event.details()))),
                Layouts.pill(
                        ui.text("event.count", event.attendees()), event.coming() ? "tone-success" : "tone-plain"));
    }

    private Node describe(Event event) {
        EventDetails details = event.details();
        Person organizer = event.organizer();
        boolean ahead = model.when.get() == EventsModel.When.COMING;
        Node buttons = Controls.styled(
                Layouts.flow(
                        Layouts.shownIf(
                                ahead,
                                ui.button(
                                        event.coming() ? "event.leave" : "event.attend",
                                        event.coming() ? Feather.USER_MINUS : Feather.USER_CHECK,
                                        () -> model.toggleAttendance(event))),
                        Layouts.shownIf(
                                event.mayChange(),
                                ui.button(
                                        "event.change", Feather.EDIT_2, () -> EventDialog.ask(context, model, event))),
                        Layouts.shownIf(
                                mayCreate,
                                ui.button(
                                        "event.copy",
                                        Feather.COPY,
                                        () -> EventDialog.askForCopy(context, model, event))),
                        Layouts.shownIf(
                                event.mayChange() && ahead,
                                ui.button("event.cancel", Feather.X, () -> askToCancel(event)))),
                "compact");
        return new VBox(
                10,
                Controls.text(details.title(), "section-title"),
                buttons,
                DetailsPane.fact(ui.text("event.when"), span(details)),
                DetailsPane.fact(ui.text("event.ages"), ages(details)),
                DetailsPane.fact(ui.text("event.place"), details.place()),
                DetailsPane.fact(ui.text("event.description"), details.text()),
                DetailsPane.fact(ui.text("event.organizer"), organizer == null ? null : organizer.displayName()));
    }

    private Node attendees() {
        RowList<Person> rows = Controls.styled(
                new RowList<>(person -> Controls.text(person.displayName()), ui.label("event.attendees.none", "muted")),
                "close");
        model.attendees.read.onValue(page -> rows.show(page.items()));
        Node list = new RemoteView(ui, model.attendees.read, new VBox(rows, RowList.more(ui, "more", model.attendees)));
        return Controls.shownWhile(
                model.chosen.map(Event::mayChange).orElse(false),
                Controls.named("attendees", new VBox(4, ui.label("event.attendees", "caption"), list)));
    }

    private void askToCancel(Event event) {
        context.ask("event.cancel", event.details().title(), event.attendees())
                .destructive()
                .send(() -> model.cancelling(event), cancelled -> model.events.read.reload());
    }

    /** Only a club knows its guests' ages. */
    private @Nullable String ages(EventDetails details) {
        if (!context.shop().has(AreaName.CLUB)) {
            return null;
        }
        Integer lowest = details.minAge();
        Integer highest = details.maxAge();
        if (lowest == null) {
            return highest == null ? null : ui.text("event.ages.upTo", highest);
        }
        return highest == null ? ui.text("event.ages.from", lowest) : ui.text("event.ages.between", lowest, highest);
    }

    private String span(EventDetails details) {
        TimeFormatter times = context.times();
        boolean oneDay = times.day(details.startsAt()).equals(times.day(details.endsAt()));
        return ui.text(
                "event.span",
                times.format("format.event", details.startsAt()),
                times.format(oneDay ? "format.time" : "format.event", details.endsAt()));
    }
}
