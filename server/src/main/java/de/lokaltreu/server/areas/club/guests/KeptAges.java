package de.lokaltreu.server.areas.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;

import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.areas.club.settings.ClubDirectory;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jooq.JSONB;
import org.jspecify.annotations.Nullable;

/**
 * A date of birth beyond leaving. The guest's own account gets the whole record back through {@code share_ages}. A later
 * account with the same address inherits a minor's date alone, which counts beside the one that it states.
 */
public final class KeptAges {
    private KeptAges() {}

    public static void keep(UnitOfWork work, GuestStatus guest) {
        if (guest.row().getDateOfBirth() != null) {
            Restraints.keep(work, guest.id(), asRestraint(work, guest.row()));
        }
    }

    /** For a guest with a date of birth. */
    public static RestraintsRecord asRestraint(UnitOfWork work, ClubGuestsRecord row) {
        LocalDate born = row.getDateOfBirth();
        // The names are those that share_ages reads.
        Map<String, Object> record = row.getAgeVerifiedAt() != null
                ? Map.of(
                        "record",
                        row.getAgeRecord(),
                        "verifiedAt",
                        row.getAgeVerifiedAt(),
                        "verifiedIn",
                        row.getAgeVerifiedIn())
                : Map.of("record", row.getAgeRecord());
        RestraintsRecord kept = Restraints.draft(work, RestraintKind.DATE_OF_BIRTH, born.toString(), null);
        kept.setDetails(JSONB.valueOf(Json.MAPPER.writeValueAsString(record)));
        kept.setEndsIfErased(Ages.birthdayIn(born.getYear() + Ages.ADULT, born)
                .atStartOfDay(work.zone())
                .toInstant());
        return kept;
    }

    static void takeOver(UnitOfWork work, UUID id) {
        Restraints.on(work, id, RestraintKind.DATE_OF_BIRTH).forEach(kept -> Restraints.dropIfOwn(work, id, kept));
        inEachClubOfGroup(work, () -> Restraints.inherit(work, id));
        inheritedDate(work, id).ifPresent(born -> shareInherited(work, id, born));
    }

    public static void lifted(UnitOfWork work, UUID id) {
        shareInherited(work, id, inheritedDate(work, id).orElse(null));
    }

    /** An inherited date goes when its owner is 18. */
    public static void cleanUp(UnitOfWork work) {
        work.sql()
                .update(CLUB_GUESTS)
                .setNull(CLUB_GUESTS.INHERITED_DATE_OF_BIRTH)
                .where(CLUB_GUESTS.INHERITED_DATE_OF_BIRTH.le(Ages.lastBirthFor(Ages.ADULT, work.today())))
                .execute();
    }

    /** The youngest that any club of the group has kept. */
    private static Optional<LocalDate> inheritedDate(UnitOfWork work, UUID id) {
        List<RestraintsRecord> kept = new ArrayList<>();
        inEachClubOfGroup(work, () -> kept.addAll(Restraints.on(work, id, RestraintKind.DATE_OF_BIRTH)));
        return kept.stream()
                .filter(restraint -> Restraints.isInheritedBy(restraint, id))
                .map(restraint -> LocalDate.parse(restraint.getValue()))
                .filter(born -> Ages.on(work.today(), born) < Ages.ADULT)
                .max(Comparator.naturalOrder());
    }

    private static void shareInherited(UnitOfWork work, UUID id, @Nullable LocalDate born) {
        inEachClubOfGroup(work, () -> {
            work.sql()
                    .update(CLUB_GUESTS)
                    .set(CLUB_GUESTS.INHERITED_DATE_OF_BIRTH, born)
                    .where(CLUB_GUESTS.ID.eq(id))
                    .execute();
            GuestStatuses.changed(work, id);
        });
    }

    /** Each club hashes addresses with a key of its own, so each is asked in turn. The scope ends where it began. */
    private static void inEachClubOfGroup(UnitOfWork work, Runnable step) {
        UUID own = work.tenantId();
        step.run();
        for (UUID other : ClubDirectory.othersInGroup(work)) {
            work.enter(other);
            step.run();
        }
        work.enter(own);
    }
}
