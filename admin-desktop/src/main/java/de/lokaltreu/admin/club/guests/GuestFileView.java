package de.lokaltreu.admin.club.guests;

import de.lokaltreu.admin.club.common.ClubQueries;
import de.lokaltreu.admin.club.common.Thumbnails;
import de.lokaltreu.admin.shell.ScreenContext;
import de.lokaltreu.admin.state.TimeFormatter;
import de.lokaltreu.admin.widgets.DetailsPane;
import de.lokaltreu.admin.widgets.Layouts;
import de.lokaltreu.admin.widgets.LogoBadge;
import de.lokaltreu.admin.widgets.RemoteView;
import de.lokaltreu.admin.widgets.Ui;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** All about one guest, beneath the door's last verdict. */
public final class GuestFileView {
    private static final int VISITS = 10;

    private final ScreenContext context;
    private final Ui ui;
    private final TimeFormatter times;
    private final ChosenGuest model;
    private final Thumbnails photos;
    private final ObservableValue<Boolean> trustIsOn;

    private GuestFileView(ScreenContext context, ChosenGuest model) {
        this.context = context;
        this.ui = context.ui();
        this.times = context.times();
        this.model = model;
        photos = new Thumbnails(context.shop(), context.scope(), GuestRoutes.PHOTO);
        trustIsOn = ClubQueries.settings(context.shop(), context.scope())
                .value()
                .map(settings -> settings.features().trust())
                .orElse(false);
    }

    /** Shows the message with the key {@code none} while nobody is chosen. */
    public static Region onSheet(ScreenContext context, ChosenGuest model, String none) {
        Ui ui = context.ui();
        GuestFileView view = new GuestFileView(context, model);
        Region file = DetailsPane.about(ui, model.file.value().map(known -> known.orElse(null)), none, view::describe);
        return DetailsPane.sheet(new VBox(
                12,
                view.verdict(),
                ui.errorOf(model.submission),
                new RemoteView(ui, model.file, new VBox(10, file, view.visits()))));
    }

    private Node verdict() {
        VBox place = Controls.shownWhile(model.verdict.isNotNull(), new VBox());
        model.verdict.subscribe(verdict -> {
            if (verdict != null) {
                Verdict.Reason reason = verdict.reason();
                NoticeLevel tone = switch (verdict.verdict()) {
                    case ADMITTED -> NoticeLevel.SUCCESS;
                    case ALREADY_INSIDE -> NoticeLevel.WARNING;
                    case REFUSED -> NoticeLevel.DANGER;
                };
                String text = ui.textOf(
                        "door.verdict", verdict.verdict(), reason == null ? "" : ui.textOf("door.reason", reason));
                place.getChildren().setAll(Controls.named("door-verdict", new NoticeBox(tone, text)));
            }
        });
        return place;
    }

    private Node describe(GuestFile guest) {
        GuestTexts words = new GuestTexts(ui, guest);
        Node photo = Controls.named(
                "guest-photo",
                new LogoBadge(
                        new SimpleStringProperty(guest.displayName()),
                        photos.of(guest.accountId(), guest.photoVersion()),
                        96));
        VBox who = new VBox(
                4,
                Controls.named("guest-name", Controls.text(guest.displayName(), "section-title")),
                Controls.text(DetailsPane.line(words.age(), words.visits(), words.role())),
                words.marks());
        GuestFile.Trust trust = guest.trust();
        Node trustFact = trust.trusted()
                ? fact("guest.trust.by", witness(trust.grantedBy()))
                : fact("guest.trust.missing", words.missingForTrust());
        LocalDate born = guest.dateOfBirth();
        Person companion = guest.companion();
        String minors = guest.accompanies().stream().map(Person::displayName).collect(Collectors.joining(", "));
        GuestFile.BirthdayTonight birthday = guest.birthday();
        return new VBox(
                10,
                Layouts.row(photo, Layouts.grown(who)),
                new NoticeBox(NoticeLevel.WARNING, guest.photoChangedSinceCheck() ? ui.text("guest.photoChanged") : ""),
                new NoticeBox(
                        NoticeLevel.WARNING,
                        minors.isEmpty() || guest.insideSince() != null ? "" : ui.text("guest.leftInside", minors)),
                barred(guest.barred()),
                new GuestButtons(context, model, guest).buttons(trustIsOn),
                fact("guest.insideSince", spoken(guest.insideSince())),
                fact("guest.companion", companion == null ? null : companion.displayName()),
                fact("guest.accompanies", guest.insideSince() == null ? null : minors),
                fact("guest.curfew", companion == null ? spoken(guest.curfewAt()) : null),
                fact(
                        "guest.birthday",
                        birthday == null
                                ? null
                                : ui.text(
                                        birthday.counts() ? "guest.turns" : "guest.turns.unverified",
                                        birthday.turns())),
                fact(
                        "nav.cloakroom",
                        guest.cloakroomItems() == 0 ? null : ui.text("guest.items", guest.cloakroomItems())),
                fact("guest.born", born == null ? null : times.day(born)),
                fact("guest.verifiedBy", witness(guest.ageVerifiedBy())),
                fact("guest.phone", guest.phone()),
                Controls.shownWhile(trustIsOn, new VBox(trustFact)));
    }

    private Node barred(GuestFile.@Nullable Barred bar) {
        if (bar == null) {
            return Layouts.shownIf(false, new Region());
        }
        Instant until = bar.until();
        String since = times.day(bar.since());
        String span = until == null
                ? ui.text("guest.barred.forGood", since)
                : ui.text("guest.barred.until", since, times.spoken(until));
        return Controls.styled(new VBox(DetailsPane.fact(span, bar.reason())), "remark", "tone-danger");
    }

    private Node visits() {
        VBox place = new VBox();
        model.visits
                .value()
                .subscribe(all -> place.getChildren()
                        .setAll(fact(
                                "guest.latestVisits",
                                all == null
                                        ? null
                                        : all.stream()
                                                .limit(VISITS)
                                                .map(stay -> stay(stay.enteredAt(), stay.leftAt()))
                                                .collect(Collectors.joining("\n")))));
        return place;
    }

    private String stay(Instant from, @Nullable Instant to) {
        String entered = times.format("format.event", from);
        return to == null
                ? ui.text("guest.stay.open", entered)
                : ui.text("event.span", entered, times.format("format.time", to));
    }

    private @Nullable String witness(GuestFile.@Nullable Witness witness) {
        return witness == null ? null : DetailsPane.line(witness.name(), witness.club(), times.spoken(witness.at()));
    }

    private @Nullable String spoken(@Nullable Instant moment) {
        return moment == null ? null : times.spoken(moment);
    }

    private Node fact(String key, @Nullable String value) {
        return DetailsPane.fact(ui.text(key), value);
    }
}
