package de.lokaltreu.kiosk.door;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.client.PendingAction;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.LiveQuery;
import de.lokaltreu.kiosk.club.OutcomeSignal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Who has just been let in, turned away or checked out, and how many are inside. */
final class DoorStationModel {
    /** A green screen that stayed would seem to admit the next in the queue. */
    static final Duration ADMISSION_SHOWN = Duration.ofSeconds(20);

    /** Long enough to dig out an ID. */
    static final Duration REFUSAL_SHOWN = Duration.ofMinutes(2);

    final LiveQuery<DoorState> state;
    final ObjectProperty<@Nullable Verdict> verdict = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable GuestFile> departed = new SimpleObjectProperty<>();
    final RecentScans recent = new RecentScans();

    private final ClubContext club;
    private Subscription fading = Subscription.EMPTY;
    private int uncounted;
    private Optional<PendingAction<DoorState>> counting = Optional.empty();

    DoorStationModel(ClubContext club) {
        this.club = club;
        state = club.follow(() -> club.read(DoorRoutes.STATE, None.NONE), ClubLiveEvent.DOOR_CHANGED);
        club.context
                .timer()
                .every(Duration.ofSeconds(10), () -> recent.expire(club.now().toInstant()));
        // Later, so that the outcome of the request that has just ended is dealt with first.
        club.requests.underWay().subscribe(() -> club.context.background().onUi(this::sendWalkIns));
        club.context
                .pendingActions()
                .unseen()
                .subscribe(() -> club.context.background().onUi(this::sendWalkIns));
    }

    void checkIn(CheckIn guest) {
        checkIn(guest, judged -> {}, club.requests::report);
    }

    void checkIn(CheckIn guest, Consumer<Verdict> then, Consumer<Exception> refused) {
        clear();
        club.requests.send(
                club.text.get("deed.check-in"),
                DoorRoutes.CHECK_IN,
                null,
                guest,
                answer -> {
                    judged(answer);
                    then.accept(answer);
                },
                refused);
    }

    void checkOut(CheckOut guest) {
        clear();
        club.requests.send(club.text.get("deed.check-out"), DoorRoutes.CHECK_OUT, null, guest, file -> {
            checkedOut(file);
            departed.set(file);
            announce(VerdictTexts.signalOfDeparture(file), ADMISSION_SHOWN);
        });
    }

    void checkedOut(GuestFile guest) {
        recent.add(club.now().toInstant(), RecentScans.Kind.CHECKED_OUT, guest, null);
    }

    void undo(GuestFile guest, RecentScans.Kind mistake) {
        ScanUndo wanted = new ScanUndo(
                mistake == RecentScans.Kind.ADMITTED ? ScanUndo.Direction.CHECK_IN : ScanUndo.Direction.CHECK_OUT);
        club.requests.send(
                club.action("recent.undo", guest.displayName()),
                DoorRoutes.UNDO_SCAN,
                guest.accountId(),
                wanted,
                file -> {
                    recent.add(club.now().toInstant(), RecentScans.Kind.UNDONE, file, null);
                    clear();
                    club.debouncer.forgetAll();
                    announce(OutcomeSignal.NOTED, ADMISSION_SHOWN);
                });
    }

    /** For the holder of a pass that the copy lacks, once staff have seen an ID. */
    void countAsWalkIn() {
        clear();
        countWalkIn(1);
    }

    /** A group is tapped in faster than the server answers, and no tap may be lost. */
    void countWalkIn(int step) {
        unansweredCount().ifPresentOrElse(club.requests::askToSettle, () -> {
            uncounted += step;
            sendWalkIns();
        });
    }

    /** Follows a change to a guest's file, whose verdict may be showing. */
    void changed(GuestFile guest) {
        state.refresh();
        Verdict shown = verdict.get();
        GuestFile judged = shown == null ? null : shown.guest();
        if (judged != null && judged.accountId().equals(guest.accountId())) {
            clear();
        }
    }

    /** An ID that bears out an admission leaves it standing. In any other case the server judges anew. */
    void idChecked(Verdict before, GuestFile guest) {
        GuestFile judged = Objects.requireNonNull(before.guest());
        if (before.verdict() != Verdict.Outcome.REFUSED && Objects.equals(judged.dateOfBirth(), guest.dateOfBirth())) {
            amend(before, guest);
        } else {
            checkIn(CheckIn.byName(guest.accountId()));
        }
    }

    /** Shows the same verdict again, with a newer file. */
    void amend(Verdict before, GuestFile guest) {
        clear();
        verdict.set(new Verdict(before.verdict(), before.reason(), guest, before.companionWouldHelp()));
        announce(OutcomeSignal.NOTED, ADMISSION_SHOWN);
    }

    private void judged(Verdict answer) {
        if (answer.reason() == Verdict.Reason.PASS_UNKNOWN || answer.reason() == Verdict.Reason.PASS_EXPIRED) {
            club.debouncer.lastWasBad();
        }
        RecentScans.Kind kind = switch (answer.verdict()) {
            case ADMITTED -> RecentScans.Kind.ADMITTED;
            case ALREADY_INSIDE -> RecentScans.Kind.ALREADY_INSIDE;
            case REFUSED -> RecentScans.Kind.REFUSED;
        };
        recent.add(club.now().toInstant(), kind, answer.guest(), answer.reason());
        verdict.set(answer);
        announce(
                VerdictTexts.signalOf(answer),
                answer.verdict() == Verdict.Outcome.ADMITTED ? ADMISSION_SHOWN : REFUSAL_SHOWN);
    }

    private void announce(OutcomeSignal signal, Duration shown) {
        club.play(signal.sound());
        fading = club.context.timer().after(shown, this::clear);
        state.refresh();
    }

    private void clear() {
        fading.unsubscribe();
        verdict.set(null);
        departed.set(null);
    }

    /** The next person would be taken for this one, entered again. */
    private Optional<PendingAction<DoorState>> unansweredCount() {
        return counting.filter(count -> count.is(PendingAction.State.UNANSWERED));
    }

    /** One at a time, so that of a group as many get in as there is room for. */
    private void sendWalkIns() {
        if (uncounted == 0
                || club.requests.underWay().getValue()
                || unansweredCount().isPresent()) {
            return;
        }
        int step = Integer.signum(uncounted);
        uncounted -= step;
        counting = club.requests.send(
                club.text.get(step > 0 ? "count.in" : "count.out"),
                DoorRoutes.COUNT,
                null,
                new WalkIns(step, UUID.randomUUID()),
                state::accept,
                refusal -> {
                    uncounted = 0;
                    club.requests.report(refusal);
                });
    }
}
