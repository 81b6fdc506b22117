package de.lokaltreu.kiosk.door;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CompanionCondition;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.ResponsiveSplit;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.OutcomeSignal;
import de.lokaltreu.kiosk.club.RequestRunner;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks which adult is with a minor, by pass or by name. */
final class CompanionSheet {
    private final StationNavigator navigator;
    private final MessageBundle text;
    private final DoorStationModel door;
    private final StationScreen byName;
    private @Nullable UUID minor;
    private @Nullable Node explanation;

    CompanionSheet(StationNavigator navigator, DoorStationModel door) {
        this.navigator = navigator;
        this.text = navigator.club.text;
        this.door = door;
        StationScreen search = GuestSearch.ofThoseInside(navigator.club, adult -> propose(null, adult.accountId()));
        byName = navigator.framed(text.get("companion.who"), search).scanning(this::scanned);
    }

    void open(GuestFile guest) {
        minor = guest.accountId();
        // The adult's pass has usually been scanned a moment ago.
        navigator.club.debouncer.forgetAll();
        Button search = named("by-name", button(text.get("club.byName"), Feather.SEARCH, () -> navigator.open(byName)));
        Node advice = styled(column(Controls.text(text.get("companion.advice")), search), "centred");
        Region body = new ResponsiveSplit(navigator.camera(text.get("companion.prompt")), advice, 0.55);
        navigator.open(StationScreen.of(navigator.sheet(text.get("companion.title", guest.displayName()), body))
                .scanning(this::scanned));
    }

    private void scanned(String code) {
        Optional<UUID> holder = Pass.read(code).map(Pass::accountId);
        if (holder.isEmpty()) {
            navigator.club.requests.report(text.sentence(ClubError.PASS_INVALID));
        } else if (holder.get().equals(minor)) {
            navigator.hint(text.get("companion.minorsOwn"));
        } else {
            propose(code, holder.get());
        }
    }

    private void propose(@Nullable String pass, UUID adult) {
        RequestRunner requests = navigator.club.requests;
        door.checkIn(new CheckIn(null, minor, pass, pass == null ? adult : null), judged -> {}, failure -> {
            if (failure instanceof Refused refusal && refusal.is(ClubError.COMPANION_NOT_ALLOWED)) {
                requests.send(text.get("deed.companion"), DoorRoutes.GUEST, adult, None.NONE, this::explain);
            } else {
                requests.report(failure);
            }
        });
    }

    /** Says what the adult lacks, and offers what the door can do about it. After that it tries again. */
    private void explain(GuestFile adult) {
        ClubContext club = navigator.club;
        List<CompanionCondition> failed = CompanionCondition.failedBy(adult);
        if (failed.isEmpty()) {
            club.requests.report(text.sentence(ClubError.COMPANION_NOT_ALLOWED));
            return;
        }
        String why = failed.stream()
                .map(condition -> text.get("companion.lacks." + condition))
                .collect(Collectors.joining(", "));
        VBox body = column(
                OutcomeSignal.NO.band(text.get("companion.refused"), why),
                GuestDetails.glance(club, adult, new Region()));
        remedy(adult, failed.get(0)).ifPresent(button -> body.getChildren().add(styled(evenly(button), "deeds")));
        Optional.ofNullable(explanation).ifPresent(navigator::close);
        explanation = navigator.sheet(text.get("deed.companion"), body);
        navigator.open(StationScreen.of(explanation).scanning(this::scanned));
        club.play(Sound.REFUSED);
    }

    private Optional<Button> remedy(GuestFile adult, CompanionCondition failed) {
        UUID id = adult.accountId();
        return switch (failed) {
            case NOT_BARRED, OF_AGE -> Optional.empty();
            case ID_CHECKED ->
                Optional.of(named(
                        "check-id",
                        button(
                                text.get("deed.check-id"),
                                Feather.CREDIT_CARD,
                                () -> navigator.open(IdSheet.of(navigator, adult, checked -> propose(null, id))))));
            case INSIDE ->
                Optional.of(named(
                        "check-in",
                        navigator.sending(button(
                                text.get("deed.check-in"),
                                Feather.LOG_IN,
                                () -> door.checkIn(
                                        CheckIn.byName(id),
                                        verdict -> {
                                            if (verdict.verdict() != Verdict.Outcome.REFUSED) {
                                                propose(null, id);
                                            }
                                        },
                                        navigator.club.requests::report)))));
        };
    }
}
