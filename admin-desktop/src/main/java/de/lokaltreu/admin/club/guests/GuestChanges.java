package de.lokaltreu.admin.club.guests;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.CheckOut;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.GuestQuery;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.door.ScanUndo;
import de.lokaltreu.api.club.door.TrustChange;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.profile.PhoneNumber;
import de.lokaltreu.api.members.AdminChoice;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the door and admins do to one guest. */
record GuestChanges(ApiClient api, UUID guest) {
    Change<Verdict> checkIn() {
        return Change.of(sender -> sender.send(api, DoorRoutes.CHECK_IN, CheckIn.byName(guest)));
    }

    Change<Verdict> checkInWith(@Nullable Person companion) {
        CheckIn both = new CheckIn(null, guest, null, companion == null ? null : companion.id());
        return Change.of(sender -> sender.send(api, DoorRoutes.CHECK_IN, both))
                .unless(companion == null, "picker.missing");
    }

    /** Blocks. */
    List<Person> possibleCompanions(String name) {
        return api.call(DoorRoutes.GUESTS, new GuestQuery(null, name, GuestQuery.GuestFilter.INSIDE)).items().stream()
                .filter(other -> other.ageVerified() && requireNonNullElse(other.age(), 0) >= 18)
                .map(other -> new Person(other.accountId(), other.displayName()))
                .toList();
    }

    Change<GuestFile> checkOut() {
        return Change.of(sender -> sender.send(api, DoorRoutes.CHECK_OUT, new CheckOut(null, guest)));
    }

    Change<GuestFile> undoCheckIn() {
        return Change.of(
                sender -> sender.sendOn(api, DoorRoutes.UNDO_SCAN, guest, new ScanUndo(ScanUndo.Direction.CHECK_IN)));
    }

    Change<GuestFile> verify(Optional<LocalDate> born) {
        return Change.of(sender ->
                        sender.sendOn(api, DoorRoutes.VERIFY, guest, new Verification(born.orElseThrow(), null)))
                .unless(born.isEmpty(), "guest.verify.invalid");
    }

    Change<GuestFile> confirmPhone(String phone) {
        return Change.of(sender -> sender.sendOn(api, DoorRoutes.CONFIRM_PHONE, guest, new PhoneNumber(phone.strip())))
                .unless(phone.isBlank(), "guest.ring.missing");
    }

    Change<GuestFile> trust(boolean trusted) {
        return Change.of(sender -> sender.sendOn(api, DoorRoutes.TRUST, guest, new TrustChange(trusted)));
    }

    Change<GuestFile> bar(String reason, @Nullable Instant until) {
        return Change.of(sender -> sender.sendOn(api, DoorRoutes.BAR_GUEST, guest, new NewBar(reason.strip(), until)))
                .unless(reason.isBlank(), "guest.bar.missing");
    }

    Change<GuestFile> nameAdmin(boolean admin) {
        return Change.of(sender -> {
            sender.sendOn(api, MemberRoutes.NAME_ADMIN, guest, new AdminChoice(admin));
            return api.callOn(DoorRoutes.GUEST, guest);
        });
    }

    Change<GuestFile> plainly(Route<None, GuestFile> decision) {
        return Change.of(sender -> sender.sendOn(api, decision, guest));
    }
}
