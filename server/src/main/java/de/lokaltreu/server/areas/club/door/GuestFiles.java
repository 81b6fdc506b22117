package de.lokaltreu.server.areas.club.door;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.club.door.GuestFile;
import de.lokaltreu.api.club.door.GuestQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.birthdays.Birthdays;
import de.lokaltreu.server.areas.club.cloakroom.ItemList;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.areas.club.settings.ClubDirectory;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.NameSearch;
import de.lokaltreu.server.schema.tables.records.ClubBarsRecord;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Guests as the door and admins see them. */
public final class GuestFiles {

    private final UnitOfWork work;
    private final Function<@Nullable UUID, @Nullable String> staff;
    private final Map<UUID, String> otherClubs;
    private final Map<UUID, Integer> items;
    private final Map<UUID, List<Person>> accompanied;

    private GuestFiles(UnitOfWork work, List<GuestStatus> guests) {
        this.work = work;
        staff = ClubStaff.names(
                work,
                guests.stream()
                        .flatMap(guest -> Stream.of(
                                guest.row().getAgeVerifiedBy(), guest.row().getTrustedBy())));
        otherClubs = ClubDirectory.names(
                work,
                guests.stream()
                        .map(guest -> guest.row().getAgeVerifiedIn())
                        .filter(club -> club != null && !club.equals(work.tenantId()))
                        .distinct()
                        .toList());
        items = ItemList.storedFor(work, guests.stream().map(GuestStatus::id).toList());
        accompanied = work.sql()
                .select(CLUB_VISITS.COMPANION_ID, MEMBERS.ID, MEMBERS.DISPLAY_NAME)
                .from(CLUB_VISITS)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(CLUB_VISITS.GUEST_ID))
                .join(CLUB_GUESTS)
                .on(CLUB_GUESTS.ID.eq(CLUB_VISITS.GUEST_ID))
                .where(
                        CLUB_VISITS.COMPANION_ID.eq(
                                DSL.any(guests.stream().map(GuestStatus::id).toArray(UUID[]::new))),
                        CLUB_VISITS.LEFT_AT.isNull(),
                        GuestStatuses.minorsInside(work))
                .orderBy(MEMBERS.DISPLAY_NAME)
                .fetchGroups(CLUB_VISITS.COMPANION_ID, row -> new Person(row.value2(), row.value3()));
    }

    static GuestFile one(UnitOfWork work, UUID id) {
        return one(work, GuestStatuses.get(work, id));
    }

    static GuestFile one(UnitOfWork work, GuestStatus guest) {
        return of(work, List.of(guest)).get(0);
    }

    static List<GuestFile> of(UnitOfWork work, List<GuestStatus> guests) {
        return guests.isEmpty()
                ? List.of()
                : guests.stream().map(new GuestFiles(work, guests)::describe).toList();
    }

    static Page<GuestFile> page(UnitOfWork work, GuestQuery query) {
        Condition named =
                query.search() == null ? DSL.noCondition() : NameSearch.finds(MEMBERS.DISPLAY_NAME, query.search());
        Page<GuestStatus> found = GuestStatuses.newestFirst(
                work,
                named.and(query.only() == null ? DSL.noCondition() : passing(work, query.only())),
                query.cursor());
        boolean trustedOnly = query.only() == GuestQuery.GuestFilter.TRUSTED;
        return new Page<>(
                of(
                        work,
                        found.items().stream()
                                .filter(guest -> !trustedOnly || guest.isTrusted())
                                .toList()),
                found.next());
    }

    public static GuestFile.@Nullable Barred barred(GuestStatus guest) {
        ClubBarsRecord bar = guest.bar();
        return bar == null ? null : new GuestFile.Barred(bar.getReason(), bar.getSince(), bar.getUntil());
    }

    private static Condition passing(UnitOfWork work, GuestQuery.GuestFilter filter) {
        return switch (filter) {
            case INSIDE -> GuestStatuses.INSIDE;
            case MINORS_INSIDE -> GuestStatuses.minorsInside(work);
            case BARRED -> GuestStatuses.BARRED;
            case TRUSTED -> CLUB_GUESTS.TRUSTED_AT.isNotNull();
            case ADMINS -> CLUB_GUESTS.ID.in(Members.adminIds(work));
        };
    }

    private GuestFile describe(GuestStatus guest) {
        ClubGuestsRecord row = guest.row();
        // Both ids grow with time.
        boolean newerPhoto = guest.isVerified()
                && row.getPhotoVersion() != null
                && row.getPhotoVersion().compareTo(row.getAgeRecord()) > 0;
        GuestFile.Witness truster = guest.isTrusted()
                ? new GuestFile.Witness(row.getTrustedAt(), staff.apply(row.getTrustedBy()), null)
                : null;
        return new GuestFile(
                guest.id(),
                guest.name(),
                guest.role(),
                guest.photoVersion(),
                newerPhoto,
                guest.born(),
                guest.age(),
                guest.ageGroup(),
                guest.isVerified(),
                guest.isVerified() ? verifier(row) : null,
                row.getPhone(),
                guest.hasPhone(),
                new GuestFile.Trust(guest.isTrusted(), truster, guest.missingForTrust()),
                barred(guest),
                guest.insideSince(),
                guest.isMinor() ? guest.companion() : null,
                accompanied.getOrDefault(guest.id(), List.of()),
                YouthProtection.curfewFor(guest),
                YouthProtection.mustLeave(guest),
                Birthdays.atDoor(work, guest).orElse(null),
                items.getOrDefault(guest.id(), 0),
                row.getVisits(),
                row.getLastVisitAt());
    }

    private GuestFile.Witness verifier(ClubGuestsRecord row) {
        return row.getAgeVerifiedIn().equals(work.tenantId())
                ? new GuestFile.Witness(row.getAgeVerifiedAt(), staff.apply(row.getAgeVerifiedBy()), null)
                : new GuestFile.Witness(
                        row.getAgeVerifiedAt(), null, otherClubs.getOrDefault(row.getAgeVerifiedIn(), "?"));
    }
}
