package de.lokaltreu.kiosk.door.offline;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.DoorState;
import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.GuestQuery;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.KnownGuest;
import de.lokaltreu.api.club.profile.AgeGroup;
import de.lokaltreu.api.members.NamePatterns;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.kiosk.offline.LocalRequest;
import de.lokaltreu.kiosk.offline.OfflineFailure;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guests and the head count as the copy has them at one moment. It knows no photo, phone number, trust or birthday perk. */
record LocalGuestFiles(LocalRequest<GuestList, DoorAction> request) {
    private static final int MOST_LISTED = 100;

    KnownGuest get(UUID id) {
        return request.copy().find(id).orElseThrow(() -> new OfflineFailure("offline.guestUnknown", null));
    }

    GuestFile one(UUID id) {
        return describe(get(id));
    }

    Page<GuestFile> page(GuestQuery query) {
        Predicate<String> named = NamePatterns.finder(requireNonNullElse(query.search(), ""));
        return Page.whole(describe(
                request.copy().guests().values().stream()
                        .filter(guest -> named.test(guest.displayName()) && passes(guest, query.only())),
                MOST_LISTED));
    }

    DoorState doorState() {
        GuestList copy = request.copy();
        int walkIns = copy.walkInsIn(request.night());
        List<GuestFile> minors = describe(copy.inside().filter(this::isMinor), Integer.MAX_VALUE);
        return new DoorState(
                request.night().date(),
                headCount(),
                walkIns,
                request.settings().door().capacity(),
                copy.ageLimits().minimumAge() < Ages.ADULT ? copy.ageLimits().curfewIn(request.night()) : null,
                minors.stream().filter(GuestFile::mustLeave).toList(),
                minors.stream()
                        .filter(minor -> !minor.mustLeave()
                                && minor.companion() == null
                                && get(minor.accountId()).companionId() != null)
                        .toList(),
                List.of(),
                false);
    }

    int headCount() {
        return (int) request.copy().inside().count() + request.copy().walkInsIn(request.night());
    }

    Optional<Verdict.Reason> ageRefusal(KnownGuest guest, boolean accompanied) {
        return request.copy()
                .ageLimits()
                .refusal(
                        guest.dateOfBirth(),
                        accompanied,
                        nightOfVisit(guest),
                        request.now(),
                        guest.insideSince() == null ? request.copy().events() : List.of());
    }

    boolean isMinor(KnownGuest guest) {
        Integer age = age(guest);
        return age != null && age < Ages.ADULT;
    }

    /** Of a minor who is inside, while that adult is too. */
    Optional<KnownGuest> companionOf(KnownGuest guest) {
        return request.copy()
                .find(guest.companionId())
                .filter(adult -> guest.insideSince() != null
                        && isMinor(guest)
                        && adult.insideSince() != null
                        && adult.ageVerified()
                        && !isMinor(adult));
    }

    private boolean passes(KnownGuest guest, GuestQuery.@Nullable GuestFilter filter) {
        return filter == null
                || switch (filter) {
                    case INSIDE -> guest.insideSince() != null;
                    case MINORS_INSIDE -> guest.insideSince() != null && isMinor(guest);
                    case BARRED -> guest.isBarredAt(request.now());
                    case TRUSTED, ADMINS -> false;
                };
    }

    private List<GuestFile> describe(Stream<KnownGuest> guests, int most) {
        return guests.sorted(Comparator.comparing(KnownGuest::displayName, String.CASE_INSENSITIVE_ORDER))
                .limit(most)
                .map(this::describe)
                .toList();
    }

    private GuestFile describe(KnownGuest guest) {
        Integer age = age(guest);
        Optional<KnownGuest> companion = companionOf(guest);
        return new GuestFile(
                guest.accountId(),
                guest.displayName(),
                Role.MEMBER,
                null,
                false,
                guest.dateOfBirth(),
                age,
                age == null ? null : AgeGroup.of(age),
                guest.ageVerified(),
                null,
                null,
                false,
                new GuestFile.Trust(false, null, List.of()),
                guest.barAt(request.now()),
                guest.insideSince(),
                companion.map(LocalGuestFiles::person).orElse(null),
                request.copy()
                        .inside()
                        .filter(minor -> guest.accountId().equals(minor.companionId()) && isMinor(minor))
                        .map(LocalGuestFiles::person)
                        .toList(),
                request.copy().ageLimits().curfewFor(guest.dateOfBirth(), nightOfVisit(guest), request.now()),
                guest.insideSince() != null
                        && isMinor(guest)
                        && ageRefusal(guest, companion.isPresent()).isPresent(),
                null,
                guest.cloakroomItems(),
                guest.visits(),
                null);
    }

    private @Nullable Integer age(KnownGuest guest) {
        return guest.dateOfBirth() == null
                ? null
                : Ages.on(LocalDate.ofInstant(request.now(), request.night().zone()), guest.dateOfBirth());
    }

    private Night nightOfVisit(KnownGuest guest) {
        return Night.around(
                requireNonNullElse(guest.insideSince(), request.now()),
                request.night().zone());
    }

    private static Person person(KnownGuest guest) {
        return new Person(guest.accountId(), guest.displayName());
    }
}
