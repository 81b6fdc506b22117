package de.lokaltreu.admin.club.guests;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.club.common.GuestPicker;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.SignedInUser;
import de.lokaltreu.admin.widgets.ChangeDialog;
import de.lokaltreu.admin.widgets.Inputs;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.desktop.look.Controls;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The buttons of a guest's file. Only those show that the guest's state and the signed-in account allow. */
final class GuestButtons {
    private final ScreenContext context;
    private final Ui ui;
    private final ChosenGuest model;
    private final GuestFile guest;
    private final GuestChanges changes;

    GuestButtons(ScreenContext context, ChosenGuest model, GuestFile guest) {
        this.context = context;
        this.ui = context.ui();
        this.model = model;
        this.guest = guest;
        changes = new GuestChanges(context.shop().api(), guest.accountId());
    }

    Node buttons(ObservableValue<Boolean> trustIsOn) {
        SignedInUser user = context.shop().user();
        boolean other = !guest.accountId().equals(user.account());
        boolean inside = guest.insideSince() != null;
        boolean minorAlone = requireNonNullElse(guest.age(), 18) < 18 && guest.companion() == null;
        GuestFile.BirthdayTonight birthday = guest.birthday();
        if (guest.barred() != null) {
            return Controls.styled(Layouts.flow(liftBar()), "compact");
        }
        Node all = Layouts.flow(
                inside ? checkOut() : Controls.primary(checkIn()),
                Controls.shownWhile(
                        model.verdict
                                .map(last -> last.verdict() == Verdict.Outcome.ADMITTED)
                                .orElse(false),
                        undoCheckIn()),
                Controls.shownWhile(
                        model.verdict
                                .map(Verdict::companionWouldHelp)
                                .orElse(false)
                                .map(helps -> helps || (inside && minorAlone)),
                        companion()),
                Layouts.shownIf(other, verify()),
                Layouts.shownIf(other, ring()),
                Controls.shownWhile(trustIsOn.map(on -> on && other), trust()),
                Layouts.shownIf(birthday != null && birthday.fastLaneOpen(), fastLane()),
                Layouts.shownIf(other && guest.role() == Role.MEMBER, bar()),
                Layouts.shownIf(other && user.isOwner(), nameAdmin()));
        return Controls.styled(all, "compact");
    }

    private Button checkIn() {
        return ui.button(
                "guest.checkIn",
                Feather.LOG_IN,
                () -> model.submission.send(
                        changes.checkIn().called(ui.text("guest.checkIn"), guest.displayName()), model::judged));
    }

    private Button checkOut() {
        return ui.button(
                "guest.checkOut",
                Feather.LOG_OUT,
                () -> model.submission.send(
                        changes.checkOut().called(ui.text("guest.checkOut"), guest.displayName()), model::changed));
    }

    private Button undoCheckIn() {
        return ui.button(
                "guest.undo",
                Feather.CORNER_UP_LEFT,
                () -> model.submission.send(
                        changes.undoCheckIn().called(ui.text("guest.undo"), guest.displayName()), model::changed));
    }

    private Button companion() {
        return ui.button("guest.accompany", Feather.USERS, () -> {
            GuestPicker adults = new GuestPicker(context, "guest.accompany.name", changes::possibleCompanions);
            ask("guest.accompany").with(adults).send(() -> changes.checkInWith(adults.chosen.get()), model::judged);
        });
    }

    private Button verify() {
        return ui.button("guest.verify", Feather.CREDIT_CARD, () -> {
            LocalDate today = context.shop().today();
            LocalDate stated = guest.dateOfBirth();
            StringProperty typed = new SimpleStringProperty(stated == null ? "" : BirthDates.write(stated));
            Label age = Controls.text("", "section-title");
            age.textProperty()
                    .bind(typed.map(text -> BirthDates.read(text, today)
                            .map(born -> ui.text("guest.verify.age", BirthDates.age(born, today)))
                            .orElse("")));
            ask("guest.verify")
                    .with(ui.textField("guest.verify.date", typed, 12), age)
                    .send(() -> changes.verify(BirthDates.read(typed.get(), today)), model::changed);
        });
    }

    private Button ring() {
        return ui.button("guest.ring", Feather.PHONE, () -> {
            StringProperty phone = new SimpleStringProperty("");
            ask("guest.ring")
                    .with(ui.textField("guest.ring.number", phone, 40))
                    .send(() -> changes.confirmPhone(phone.get()), model::changed);
        });
    }

    private Button trust() {
        if (guest.trust().trusted()) {
            return confirmed("guest.distrust", Feather.THUMBS_DOWN, changes.trust(false));
        }
        Button grant = confirmed("guest.trust", Feather.THUMBS_UP, changes.trust(true));
        grant.setDisable(!guest.trust().missing().isEmpty());
        return grant;
    }

    private Button fastLane() {
        return confirmed("guest.fastLane", Feather.FAST_FORWARD, changes.plainly(DoorRoutes.FAST_LANE));
    }

    private Button bar() {
        return ui.button("guest.bar", Feather.SLASH, () -> {
            LocalDate tonight = ClubQueries.tonight(context.shop());
            StringProperty reason = new SimpleStringProperty("");
            BooleanProperty ends = new SimpleBooleanProperty();
            ObjectProperty<@Nullable LocalDate> lastNight = new SimpleObjectProperty<>(tonight.plusMonths(3));
            DatePicker day = Controls.named("guest-bar-day", Inputs.day(ui, lastNight));
            day.disableProperty().bind(ends.not());
            ask("guest.bar")
                    .destructive()
                    .with(
                            ui.paragraphField("guest.bar.reason", reason, 500),
                            Layouts.row(ui.tick("guest.bar.ends", ends), day))
                    .send(
                            () -> {
                                LocalDate last = requireNonNullElse(lastNight.get(), tonight);
                                Instant until = last.plusDays(1)
                                        .atTime(LocalTime.NOON)
                                        .atZone(context.shop().zone())
                                        .toInstant();
                                return changes.bar(reason.get(), ends.get() ? until : null)
                                        .unless(ends.get() && last.isBefore(tonight), "guest.bar.past");
                            },
                            model::changed);
        });
    }

    private Button liftBar() {
        return confirmed("guest.liftBar", Feather.UNLOCK, changes.plainly(DoorRoutes.LIFT_BAR));
    }

    private Button nameAdmin() {
        boolean promote = guest.role() == Role.MEMBER;
        return confirmed(promote ? "guest.promote" : "guest.demote", Feather.KEY, changes.nameAdmin(promote));
    }

    private Button confirmed(String key, Ikon icon, Change<GuestFile> change) {
        return ui.button(key, icon, () -> ask(key).send(() -> change, model::changed));
    }

    private ChangeDialog ask(String key) {
        return context.ask(key, guest.displayName());
    }
}
