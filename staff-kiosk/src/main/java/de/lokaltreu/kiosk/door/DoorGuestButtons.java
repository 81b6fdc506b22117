package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;

import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.TrustChange;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.StationNavigator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What the door can do about a guest, each as a button. */
final class DoorGuestButtons {
    private static final int BIRTHDAY_STAMPS = 2;

    private final StationNavigator navigator;
    private final ClubContext club;
    private final MessageBundle text;
    private final DoorStationModel door;
    private final StampSheet stamps;
    private final CompanionSheet companions;

    DoorGuestButtons(StationNavigator navigator, DoorStationModel door, StampSheet stamps) {
        this.navigator = navigator;
        this.club = navigator.club;
        this.text = club.text;
        this.door = door;
        this.stamps = stamps;
        this.companions = new CompanionSheet(navigator, door);
    }

    /** The few that a verdict calls for. */
    List<Button> calledForBy(Verdict verdict, GuestFile guest) {
        List<Button> buttons = new ArrayList<>();
        boolean refused = verdict.verdict() == Verdict.Outcome.REFUSED;
        // An old pass may be somebody else's screenshot, and an ID check would let its holder in by name.
        if (verdict.reason() == Verdict.Reason.PASS_EXPIRED || guest.barred() != null) {
            return buttons;
        }
        if (refused && guest.insideSince() != null) {
            buttons.add(checkOut(guest, door::changed));
        }
        if (!guest.ageVerified() || guest.photoChangedSinceCheck()) {
            buttons.add(idCheck(guest, checked -> door.idChecked(verdict, checked)));
        }
        if (verdict.companionWouldHelp() || (!refused && lacksCompanion(guest))) {
            buttons.add(companion(guest));
        }
        if (!refused) {
            buttons.addAll(perks(guest, granted -> door.amend(verdict, granted)));
        }
        return buttons;
    }

    /** All that apply, but for lifting a bar. {@code changed} gets the file after each. */
    List<Button> forFile(GuestFile guest, Consumer<GuestFile> changed) {
        List<Button> buttons = new ArrayList<>();
        buttons.add(
                guest.insideSince() == null
                        ? navigator.sending(
                                deed("check-in", Feather.LOG_IN, () -> door.checkIn(CheckIn.byName(guest.accountId()))))
                        : checkOut(guest, changed));
        buttons.add(idCheck(guest, changed));
        if (GuestDetails.isMinor(guest)) {
            buttons.add(companion(guest));
        }
        if (club.offline.getValue().working()) {
            return buttons;
        }
        buttons.add(
                deed("confirm-phone", Feather.PHONE, () -> navigator.open(PhoneSheet.of(navigator, guest, changed))));
        if (club.rules().features().trust()) {
            buttons.add(trust(guest, changed));
        }
        buttons.addAll(perks(guest, changed));
        buttons.add(deed("bar", Feather.SLASH, () -> navigator.open(BarGuestSheet.of(navigator, guest, changed))));
        return buttons;
    }

    /** The only thing to do about a barred guest. */
    Button liftBar(GuestFile guest, Consumer<GuestFile> changed) {
        return shownWhile(
                club.worksOffline().map(offline -> !offline),
                deed("lift-bar", Feather.UNLOCK, () -> askToLiftBar(guest, changed)));
    }

    Button countAsWalkIn() {
        return deed("as-walk-in", Feather.USER_PLUS, door::countAsWalkIn);
    }

    /** For people without an account too, since nothing links a stamp card to a guest. */
    Button stampForAnyone() {
        return shownWhile(stamps.offered, deed("stamp", Feather.AWARD, () -> stamps.open(1)));
    }

    private static boolean lacksCompanion(GuestFile guest) {
        return GuestDetails.isMinor(guest) && guest.companion() == null;
    }

    private Button checkOut(GuestFile guest, Consumer<GuestFile> changed) {
        CheckOut who = new CheckOut(null, guest.accountId());
        return navigator.sending(deed(
                "check-out",
                Feather.LOG_OUT,
                () -> club.requests.send(
                        club.action("deed.check-out", guest.displayName()), DoorRoutes.CHECK_OUT, null, who, file -> {
                            door.checkedOut(file);
                            changed.accept(file);
                        })));
    }

    private Button idCheck(GuestFile guest, Consumer<GuestFile> checked) {
        return deed("check-id", Feather.CREDIT_CARD, () -> navigator.open(IdSheet.of(navigator, guest, checked)));
    }

    private Button companion(GuestFile minor) {
        return deed("companion", Feather.USERS, () -> companions.open(minor));
    }

    private Button trust(GuestFile guest, Consumer<GuestFile> changed) {
        boolean trusted = guest.trust().trusted();
        Button button = deed(
                trusted ? "distrust" : "trust",
                Feather.STAR,
                () -> club.requests.send(
                        club.action(trusted ? "deed.distrust" : "deed.trust", guest.displayName()),
                        DoorRoutes.TRUST,
                        guest.accountId(),
                        new TrustChange(!trusted),
                        changed));
        if (trusted || guest.trust().missing().isEmpty()) {
            return navigator.sending(button);
        }
        String missing = guest.trust().missing().stream()
                .map(requirement ->
                        text.get("missing." + requirement, club.rules().trust().minimumAge()))
                .collect(Collectors.joining(", "));
        button.setText(text.get("deed.trust.missing", missing));
        button.setGraphic(null);
        button.setDisable(true);
        return styled(button, "explained");
    }

    private List<Button> perks(GuestFile guest, Consumer<GuestFile> changed) {
        List<Button> buttons = new ArrayList<>();
        GuestFile.BirthdayTonight birthday = guest.birthday();
        if (birthday != null && birthday.counts() && birthday.fastLaneOpen()) {
            buttons.add(navigator.sending(deed(
                    "fast-lane",
                    Feather.ZAP,
                    () -> club.requests.send(
                            club.action("deed.fast-lane", guest.displayName()),
                            DoorRoutes.FAST_LANE,
                            guest.accountId(),
                            None.NONE,
                            changed))));
        }
        if (stamps.offered.getValue()) {
            int count = birthday != null && birthday.counts() ? BIRTHDAY_STAMPS : 1;
            buttons.add(deed("stamp", Feather.AWARD, () -> stamps.open(count)));
        }
        return buttons;
    }

    private void askToLiftBar(GuestFile guest, Consumer<GuestFile> changed) {
        navigator.confirm(
                Feather.UNLOCK,
                text.get("lift.question"),
                text.get("lift.consequence", guest.displayName()),
                text.get("deed.lift-bar"),
                () -> club.requests.send(
                        club.action("deed.lift-bar", guest.displayName()),
                        DoorRoutes.LIFT_BAR,
                        guest.accountId(),
                        None.NONE,
                        changed));
    }

    private Button deed(String name, Ikon icon, Runnable action) {
        return named(name, button(text.get("deed." + name), icon, action));
    }
}
