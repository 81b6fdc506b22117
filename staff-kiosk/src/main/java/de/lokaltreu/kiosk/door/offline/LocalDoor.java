package de.lokaltreu.kiosk.door.offline;

import static de.lokaltreu.desktop.look.Controls.named;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.api.club.door.CompanionCondition;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.DoorAction.DoorActionKind;
import de.lokaltreu.api.club.offline.KnownGuest;
import de.lokaltreu.kiosk.offline.LocalRequest;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides one request at the door from the copy, by the rules of the server, and records what it has done. */
final class LocalDoor {
    private final LocalRequest<GuestList, DoorAction> request;
    private final LocalGuestFiles files;

    LocalDoor(LocalRequest<GuestList, DoorAction> request) {
        this.request = request;
        files = new LocalGuestFiles(request);
    }

    /** A pass whose guest the copy lacks gets {@code ID_REQUIRED} without a guest. */
    Verdict checkIn(CheckIn wanted) {
        if (wanted.pass() == null) {
            return judge(files.get(requireNonNull(wanted.guestId())), wanted);
        }
        Optional<Pass> pass = Pass.read(wanted.pass());
        Optional<KnownGuest> guest = pass.flatMap(shown -> request.copy().find(shown.accountId()));
        if (pass.isPresent() && guest.isEmpty()) {
            return new Verdict(Verdict.Outcome.REFUSED, Verdict.Reason.ID_REQUIRED, null, false);
        }
        if (guest.isEmpty() || !isHolder(guest.get(), pass.get())) {
            return new Verdict(Verdict.Outcome.REFUSED, Verdict.Reason.PASS_UNKNOWN, null, false);
        }
        return pass.get().isCurrentAt(request.now())
                ? judge(guest.get(), wanted)
                : refuse(guest.get(), Verdict.Reason.PASS_EXPIRED, false);
    }

    /** Also for a guest who seems to be outside, since another door may have let her in. */
    GuestFile checkOut(CheckOut wanted) {
        UUID id = named(wanted.pass(), wanted.guestId()).orElseThrow().accountId();
        record(DoorActionKind.CHECK_OUT, id);
        return files.one(id);
    }

    GuestFile undo(ScanUndo wanted) {
        boolean entry = wanted.direction() == ScanUndo.Direction.CHECK_IN;
        if (files.get(request.id()).isBarredAt(request.now()) && !entry) {
            throw LocalRequest.refusal(ClubError.GUEST_BARRED);
        }
        record(entry ? DoorActionKind.UNDO_CHECK_IN : DoorActionKind.UNDO_CHECK_OUT, request.id());
        return files.one(request.id());
    }

    GuestFile checkId(Verification seen) {
        KnownGuest guest = files.get(request.id());
        Instant entered = guest.insideSince();
        if (entered != null
                && !entered.plus(Verification.AT_THE_DOOR).isBefore(request.now())
                && request.copy()
                        .ageLimits()
                        .refusal(
                                seen.dateOfBirth(),
                                files.companionOf(guest).isPresent(),
                                Night.around(entered, request.night().zone()),
                                entered,
                                request.copy().events())
                        .isPresent()) {
            record(DoorActionKind.UNDO_CHECK_IN, guest.accountId());
        }
        request.record(new DoorAction(
                UUID.randomUUID(),
                request.now(),
                DoorActionKind.ID_CHECK,
                guest.accountId(),
                null,
                seen.dateOfBirth()));
        return files.one(guest.accountId());
    }

    /** For one person. */
    DoorState count(WalkIns person) {
        boolean comes = person.change() > 0;
        if (comes && isFull()) {
            throw LocalRequest.refusal(ClubError.CLUB_FULL);
        }
        request.record(new DoorAction(
                requireNonNull(person.id()),
                request.now(),
                comes ? DoorActionKind.WALK_IN : DoorActionKind.WALK_OUT,
                null,
                null,
                null));
        return files.doorState();
    }

    /** A guest who seems to be inside is recorded too, since she may have left by another door. */
    private Verdict judge(KnownGuest guest, CheckIn wanted) {
        UUID companion = named(wanted.companionPass(), wanted.companionId())
                .filter(adult -> files.isMinor(guest))
                .map(this::asCompanion)
                .orElse(null);
        boolean inside = guest.insideSince() != null;
        if (guest.isBarredAt(request.now())) {
            return refuse(guest, Verdict.Reason.BARRED, false);
        }
        Optional<Verdict.Reason> ofAge = files.ageRefusal(
                guest, companion != null || files.companionOf(guest).isPresent());
        if (ofAge.isPresent()) {
            return refuse(
                    guest,
                    ofAge.get(),
                    files.isMinor(guest) && files.ageRefusal(guest, true).isEmpty());
        }
        if (!inside && request.settings().door().demandsId() && !guest.ageVerified()) {
            return refuse(guest, Verdict.Reason.ID_REQUIRED, false);
        }
        if (!inside && isFull()) {
            return refuse(guest, Verdict.Reason.FULL, false);
        }
        request.record(new DoorAction(
                UUID.randomUUID(), request.now(), DoorActionKind.CHECK_IN, guest.accountId(), companion, null));
        return new Verdict(
                inside ? Verdict.Outcome.ALREADY_INSIDE : Verdict.Outcome.ADMITTED,
                null,
                files.one(guest.accountId()),
                false);
    }

    private Verdict refuse(KnownGuest guest, Verdict.Reason reason, boolean companionWouldHelp) {
        record(DoorActionKind.REFUSAL, guest.accountId());
        return new Verdict(Verdict.Outcome.REFUSED, reason, files.one(guest.accountId()), companionWouldHelp);
    }

    private UUID asCompanion(KnownGuest adult) {
        if (adult.suspended()
                || !CompanionCondition.failedBy(files.one(adult.accountId())).isEmpty()) {
            throw LocalRequest.refusal(ClubError.COMPANION_NOT_ALLOWED);
        }
        return adult.accountId();
    }

    private Optional<KnownGuest> named(@Nullable String text, @Nullable UUID id) {
        if (text == null) {
            return Optional.ofNullable(id).map(files::get);
        }
        Pass pass = Pass.read(text).orElseThrow(() -> LocalRequest.refusal(ClubError.PASS_INVALID));
        KnownGuest guest = files.get(pass.accountId());
        if (!isHolder(guest, pass) || !pass.isCurrentAt(request.now())) {
            throw LocalRequest.refusal(ClubError.PASS_INVALID);
        }
        return Optional.of(guest);
    }

    private boolean isFull() {
        Integer capacity = request.settings().door().capacity();
        return capacity != null && files.headCount() >= capacity;
    }

    private void record(DoorActionKind kind, UUID guest) {
        request.record(new DoorAction(UUID.randomUUID(), request.now(), kind, guest, null, null));
    }

    private static boolean isHolder(KnownGuest guest, Pass pass) {
        return pass.isMadeWith(Base64.getUrlDecoder().decode(guest.passSecret()));
    }
}
