package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.chip;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.growing;
import static de.lokaltreu.kiosk.touch.TouchLayouts.label;
import static de.lokaltreu.kiosk.touch.TouchLayouts.row;
import static de.lokaltreu.kiosk.touch.TouchLayouts.scrolling;
import static de.lokaltreu.kiosk.touch.TouchLayouts.wrapping;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.NoticeBox;
import de.lokaltreu.desktop.look.NoticeLevel;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What is known about a guest, as the door reads it. */
final class GuestDetails {

    private final ClubContext club;
    private final MessageBundle text;
    private final GuestFile guest;
    private final FlowPane chips = named("guest-facts", wrapping());

    private GuestDetails(ClubContext club, GuestFile guest) {
        this.club = club;
        this.text = club.text;
        this.guest = guest;
    }

    static boolean isMinor(GuestFile guest) {
        return guest.age() != null && guest.age() < Ages.ADULT;
    }

    /** For a companion who has gone. */
    static Optional<String> minorsLeftInside(ClubContext club, GuestFile adult) {
        return adult.insideSince() != null || adult.accompanies().isEmpty()
                ? Optional.empty()
                : Optional.of(club.text.get("guest.leftInside", minorsOf(adult)));
    }

    private static String minorsOf(GuestFile adult) {
        return adult.accompanies().stream().map(Person::displayName).collect(Collectors.joining(", "));
    }

    static Region glance(ClubContext club, GuestFile guest, Node photoView) {
        GuestDetails facts = new GuestDetails(club, guest);
        VBox words =
                column(named("guest-name", Controls.text(guest.displayName(), "name")), facts.age(), facts.chips());
        facts.companion().ifPresent(line -> words.getChildren().add(Controls.text(line)));
        return growing(styled(row(photoView, scrolling(words)), "glance"));
    }

    /** The glance, and below it the history. */
    static Region file(ClubContext club, GuestFile guest, Node photoView) {
        GuestDetails facts = new GuestDetails(club, guest);
        VBox all = column(styled(row(photoView, growing(column(facts.age(), facts.chips()))), "glance"));
        minorsLeftInside(club, guest)
                .ifPresent(minors -> all.getChildren().add(0, new NoticeBox(NoticeLevel.WARNING, minors)));
        facts.barInWords()
                .ifPresent(bar ->
                        all.getChildren().add(0, named("guest-barred", new NoticeBox(NoticeLevel.DANGER, bar))));
        facts.history().forEach(line -> all.getChildren().add(Controls.text(line, "muted")));
        return styled(scrolling(all), "file");
    }

    /** An entry of a list, with the id {@code guest-ID}. */
    static VBox brief(ClubContext club, GuestFile guest) {
        GuestDetails facts = new GuestDetails(club, guest);
        facts.chips.getChildren().add(label(facts.ageInWords(), "muted"));
        facts.addBar();
        facts.addPresence();
        return named("guest-" + guest.accountId(), column(Controls.text(guest.displayName(), "strong"), facts.chips));
    }

    private Node age() {
        return named("guest-age", Controls.text(ageInWords(), "age", isMinor(guest) ? "minor" : "of-age"));
    }

    private String ageInWords() {
        return guest.age() == null || guest.dateOfBirth() == null
                ? text.get("guest.ageUnknown")
                : text.get("guest.age", guest.age(), club.date(guest.dateOfBirth()));
    }

    /** The most urgent first. */
    private Node chips() {
        addBar();
        // Nothing green may stand beside a bar.
        if (guest.barred() != null) {
            return chips;
        }
        if (guest.mustLeave()) {
            add(NoticeLevel.DANGER, Feather.CLOCK, text.get("guest.mustLeave"));
        }
        addVerification();
        GuestFile.BirthdayTonight birthday = guest.birthday();
        if (birthday != null) {
            String key = birthday.counts() ? "guest.birthday" : "guest.birthdayUnchecked";
            add(
                    birthday.counts() ? NoticeLevel.SUCCESS : NoticeLevel.WARNING,
                    Feather.GIFT,
                    text.get(key, birthday.turns()));
        }
        if (guest.trust().trusted()) {
            add(NoticeLevel.SUCCESS, Feather.STAR, text.get("guest.trusted"));
        }
        return chips;
    }

    private void addVerification() {
        if (guest.ageVerified()) {
            add(NoticeLevel.SUCCESS, Feather.CHECK, text.get("guest.idSeen"));
        } else {
            add(NoticeLevel.WARNING, Feather.ALERT_TRIANGLE, text.get("guest.idNotSeen"));
        }
        if (guest.photoChangedSinceCheck()) {
            add(NoticeLevel.WARNING, Feather.IMAGE, text.get("guest.newPhoto"));
        }
        if (guest.phoneVerified()) {
            add(NoticeLevel.SUCCESS, Feather.PHONE, text.get("guest.phoneConfirmed"));
        }
    }

    private void addBar() {
        if (guest.barred() != null) {
            add(NoticeLevel.DANGER, Feather.SLASH, text.get("guest.barred"));
        }
    }

    private void addPresence() {
        if (guest.insideSince() != null) {
            add(NoticeLevel.INFO, Feather.HOME, text.get("guest.inside", club.time(guest.insideSince())));
        }
    }

    private void add(NoticeLevel tone, Ikon icon, String fact) {
        chips.getChildren().add(chip(tone, icon, fact));
    }

    private Optional<String> barInWords() {
        return Optional.ofNullable(guest.barred())
                .map(bar -> bar.until() == null
                        ? text.get("file.barred", club.date(bar.since()), bar.reason())
                        : text.get("file.barredUntil", club.date(bar.since()), bar.reason(), club.date(bar.until())));
    }

    private List<String> history() {
        List<String> lines = new ArrayList<>();
        lines.add(
                guest.insideSince() == null
                        ? text.get("file.outside")
                        : text.get("guest.inside", club.time(guest.insideSince())));
        companion().ifPresent(lines::add);
        if (guest.insideSince() != null && !guest.accompanies().isEmpty()) {
            lines.add(text.get("guest.accompanies", minorsOf(guest)));
        }
        if (guest.cloakroomItems() > 0) {
            lines.add(text.get("guest.cloakroom", guest.cloakroomItems()));
        }
        if (guest.ageVerifiedBy() != null) {
            lines.add(text.get("file.idSeen", witness(guest.ageVerifiedBy())));
        }
        if (guest.phone() != null) {
            lines.add(text.get("file.phone", guest.phone()));
        }
        if (guest.trust().grantedBy() != null) {
            lines.add(text.get("file.trusted", witness(guest.trust().grantedBy())));
        }
        lines.add(text.get("file.visits", guest.visits()));
        return lines;
    }

    private Optional<String> companion() {
        return Optional.ofNullable(guest.companion()).map(adult -> text.get("guest.companion", adult.displayName()));
    }

    private String witness(GuestFile.Witness witness) {
        return Stream.of(club.date(witness.at()), witness.name(), witness.club())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}
