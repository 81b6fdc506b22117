package de.lokaltreu.kiosk.door;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.Signal;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** What the door is told about a guest who comes or goes. */
final class VerdictWords {
    private final Club club;
    private final Messages text;

    VerdictWords(Club club) {
        this.club = club;
        this.text = club.text;
    }

    static Signal signalOf(Verdict verdict) {
        return switch (verdict.verdict()) {
            case ADMITTED -> Signal.YES;
            case ALREADY_INSIDE -> Signal.LOOK;
            case REFUSED -> Signal.NO;
        };
    }

    static Signal signalOfDeparture(GuestFile guest) {
        return guest.cloakroomItems() > 0 ? Signal.LOOK : Signal.NOTED;
    }

    Region band(Verdict verdict) {
        GuestFile guest = verdict.guest();
        Signal signal = signalOf(verdict);
        return switch (verdict.verdict()) {
            case ADMITTED -> signal.band(text.get("verdict.admitted"), guest == null ? "" : terms(guest));
            case ALREADY_INSIDE -> signal.band(text.get("verdict.inside"), since(guest));
            case REFUSED -> signal.band(text.get("verdict.refused"), reason(verdict));
        };
    }

    Node departure(GuestFile guest) {
        String reminder = guest.cloakroomItems() > 0 ? text.get("guest.cloakroom", guest.cloakroomItems()) : "";
        return signalOfDeparture(guest).band(text.get("verdict.left"), reminder);
    }

    private String terms(GuestFile guest) {
        if (guest.companion() != null) {
            return text.get("verdict.accompanied");
        }
        if (guest.curfewAt() != null) {
            return text.get("verdict.until", club.time(guest.curfewAt()));
        }
        return GuestFacts.isMinor(guest) ? text.get("verdict.minor") : "";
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
        String reason =
                text.get("reason." + verdict.reason(), club.rules().door().minimumAge());
        return verdict.companionWouldHelp() ? text.get("verdict.companionHelps", reason) : reason;
    }
}
