package de.lokaltreu.kiosk.door;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.OutcomeSignal;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** What the door is told about a guest who comes or goes. */
final class VerdictTexts {
    private final ClubContext club;
    private final MessageBundle text;

    VerdictTexts(ClubContext club) {
        this.club = club;
        this.text = club.text;
    }

    /** Whether the door is without the server, and its copy lacks the pass's guest. */
    static boolean isStranger(Verdict verdict) {
        return verdict.guest() == null && verdict.reason() == Verdict.Reason.ID_REQUIRED;
    }

    static OutcomeSignal signalOf(Verdict verdict) {
        return switch (verdict.verdict()) {
            case ADMITTED -> OutcomeSignal.YES;
            case ALREADY_INSIDE -> OutcomeSignal.LOOK;
            case REFUSED -> isStranger(verdict) ? OutcomeSignal.LOOK : OutcomeSignal.NO;
        };
    }

    static OutcomeSignal signalOfDeparture(GuestFile guest) {
        return guest.cloakroomItems() > 0 || !guest.accompanies().isEmpty() ? OutcomeSignal.LOOK : OutcomeSignal.NOTED;
    }

    Region band(Verdict verdict) {
        GuestFile guest = verdict.guest();
        OutcomeSignal signal = signalOf(verdict);
        return switch (verdict.verdict()) {
            case ADMITTED -> signal.band(text.get("verdict.admitted"), guest == null ? "" : terms(guest));
            case ALREADY_INSIDE -> signal.band(text.get("verdict.inside"), since(guest));
            case REFUSED ->
                isStranger(verdict)
                        ? signal.band(
                                text.get("verdict.stranger"),
                                text.get(
                                        "verdict.stranger.advice",
                                        club.rules().door().minimumAge()))
                        : signal.band(text.get("verdict.refused"), reason(verdict));
        };
    }

    Node departure(GuestFile guest) {
        List<String> reminders = new ArrayList<>();
        GuestDetails.minorsLeftInside(club, guest).ifPresent(reminders::add);
        if (guest.cloakroomItems() > 0) {
            reminders.add(text.get("guest.cloakroom", guest.cloakroomItems()));
        }
        return signalOfDeparture(guest).band(text.get("verdict.left"), String.join("\n", reminders));
    }

    String reason(Verdict.Reason reason) {
        return text.get("reason." + reason, club.rules().door().minimumAge());
    }

    private String terms(GuestFile guest) {
        if (guest.companion() != null) {
            return text.get("verdict.accompanied");
        }
        if (guest.curfewAt() != null) {
            return text.get("verdict.until", club.time(guest.curfewAt()));
        }
        return GuestDetails.isMinor(guest) ? text.get("verdict.minor") : "";
    }

    private String since(@Nullable GuestFile guest) {
        return guest == null || guest.insideSince() == null
                ? ""
                : text.get("verdict.since", club.time(guest.insideSince()));
    }

    private String reason(Verdict verdict) {
        if (verdict.reason() == null) {
            return "";
        }
        String reason = reason(verdict.reason());
        return verdict.companionWouldHelp() ? text.get("verdict.companionHelps", reason) : reason;
    }
}
