package de.lokaltreu.admin.events;

import de.lokaltreu.admin.shell.Visit;
import de.lokaltreu.admin.state.Times;
import de.lokaltreu.admin.widgets.Details;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.PickList;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Rows;
import de.lokaltreu.admin.widgets.Segments;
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
    private final Visit visit;
    private final Ui ui;
    private final EventsModel model;

    public EventsView(Visit visit, boolean mayCreate) {
        this.visit = visit;
        ui = visit.ui();
        model = new EventsModel(visit.shop(), visit.scope());
        Region list = PickList.paged(
                ui, model.events, model.selection, this::row, ui.empty("events.empty", Feather.CALENDAR));
        Region details = Details.sheet(new VBox(
                12,
                Details.about(ui, model.chosen, "events.none", this::describe),
                ui.errorOf(model.attending),
                attendees()));
        Node when = new Segments<>(ui, "events", List.of(EventsModel.When.values()), model.when, model.when::set);
        Button create =
                Controls.primary(ui.button("event.create", Feather.PLUS, () -> EventDialog.ask(visit, model, null)));
        getChildren()
                .add(Layouts.page(
                        ui, "events", Details.beside(list, details, 50), when, Layouts.shownIf(mayCreate, create)));
    }

    private Region row(Event event) {
        return Layouts.row(
                Layouts.entry(event.details().title(), Details.line(span(event.details()), ages(event.details()))),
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
                                ui.button("event.change", Feather.EDIT_2, () -> EventDialog.ask(visit, model, event))),
                        Layouts.shownIf(
                                event.mayChange() && ahead,
                                ui.button("event.cancel", Feather.X, () -> askToCancel(event)))),
                "compact");
        return new VBox(
                10,
                Controls.text(details.title(), "section-title"),
                buttons,
                Details.fact(ui.text("event.when"), span(details)),
                Details.fact(ui.text("event.ages"), ages(details)),
                Details.fact(ui.text("event.place"), details.place()),
                Details.fact(ui.text("event.description"), details.text()),
                Details.fact(ui.text("event.organizer"), organizer == null ? null : organizer.displayName()));
    }

    private Node attendees() {
        Rows<Person> rows = Controls.styled(
                new Rows<>(person -> Controls.text(person.displayName()), ui.label("event.attendees.none", "muted")),
                "close");
        model.attendees.read.onValue(page -> rows.show(page.items()));
        Node list = new RemoteView(ui, model.attendees.read, new VBox(rows, Rows.more(ui, "more", model.attendees)));
        return Controls.shownWhile(
                model.chosen.map(Event::mayChange).orElse(false),
                Controls.named("attendees", new VBox(4, ui.label("event.attendees", "caption"), list)));
    }

    private void askToCancel(Event event) {
        visit.ask("event.cancel", event.details().title(), event.attendees())
                .destructive()
                .send(() -> model.cancelling(event), cancelled -> model.events.read.reload());
    }

    /** Only a club knows its guests' ages. */
    private @Nullable String ages(EventDetails details) {
        if (!visit.shop().has(AreaName.CLUB)) {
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
        Times times = visit.times();
        boolean oneDay = times.day(details.startsAt()).equals(times.day(details.endsAt()));
        return ui.text(
                "event.span",
                times.format("format.event", details.startsAt()),
                times.format(oneDay ? "format.time" : "format.event", details.endsAt()));
    }
}
