package de.lokaltreu.server.areas.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_SHARED_ID_CHECKS;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** A guest's date of birth and its check. Each club holds a copy, and the database's {@code share_ages} keeps those of a group alike. */
public final class AgeRecords {

    /** Where an ID check counts. */
    public enum Reach {
        GROUP,
        SERVER
    }

    private static final String LOCK = "age records";
    private static final int OLDEST = 120;

    private AgeRecords() {}

    /** For the acting guest. False, with nothing changed, where there is a date already. */
    public static boolean state(UnitOfWork work, LocalDate born) {
        UUID id = work.actorId();
        ClubGuestsRecord stated = record(work, born);
        lockOne(work, id);
        if (GuestStatuses.acting(work).row().getDateOfBirth() != null) {
            return false;
        }
        store(work, id, stated, ClubAuditAction.DATE_OF_BIRTH_STATED);
        return true;
    }

    /** The actor has seen this date on an ID. */
    public static void verify(UnitOfWork work, UUID id, LocalDate born, Instant at) {
        ClubGuestsRecord seen = record(work, born);
        seen.setAgeVerifiedAt(at);
        seen.setAgeVerifiedBy(work.actorId());
        seen.setAgeVerifiedIn(work.tenantId());
        lockOne(work, id);
        store(work, id, seen, ClubAuditAction.AGE_VERIFIED);
    }

    /** For those who are new to this club. */
    static void adopt(UnitOfWork work, List<UUID> ids) {
        if (ids.size() == 1) {
            lockOne(work, ids.get(0));
            share(work, ids.get(0));
        } else if (!ids.isEmpty()) {
            lockAll(work);
            shareAllOf(work, work.tenantId());
        }
    }

    public static None letChecksCount(UnitOfWork work, Reach reach) {
        work.locks().acrossTenants(LOCK);
        work.sql().deleteFrom(CLUB_SHARED_ID_CHECKS).execute();
        if (reach == Reach.SERVER) {
            work.sql().insertInto(CLUB_SHARED_ID_CHECKS).defaultValues().execute();
        }
        work.planEachQuery();
        work.sql().fetch("SELECT share_all_ages(NULL)");
        return None.NONE;
    }

    /** Comes before a change to who shares with whom. */
    public static void lockAll(UnitOfWork work) {
        work.locks().tenantShared();
        work.locks().acrossTenants(LOCK);
    }

    public static void shareAllOf(UnitOfWork work, UUID clubId) {
        work.planEachQuery();
        work.sql()
                .fetch("SELECT share_all_ages(?)", clubId)
                .getValues(0, UUID.class)
                .forEach(changed ->
                        work.afterCommit().announce(Topic.everyoneOf(changed), CoreLiveEvent.TENANT_CHANGED, null));
    }

    private static ClubGuestsRecord record(UnitOfWork work, LocalDate born) {
        if (!born.isBefore(work.today()) || born.isBefore(work.today().minusYears(OLDEST))) {
            throw Refusal.invalid("dateOfBirth", Expectation.BIRTH_DATE, OLDEST);
        }
        var record = new ClubGuestsRecord();
        record.setDateOfBirth(born);
        return record;
    }

    private static void lockOne(UnitOfWork work, UUID id) {
        work.locks().tenantShared();
        work.locks().acrossTenantsShared(LOCK);
        GuestStatuses.lock(work, id);
    }

    private static void store(UnitOfWork work, UUID id, ClubGuestsRecord record, AuditAction action) {
        record.setAgeRecord(Ids.next());
        GuestStatuses.change(work, id, record);
        share(work, id);
        work.audit(action, id);
    }

    private static void share(UnitOfWork work, UUID id) {
        work.sql()
                .fetch("SELECT share_ages(ARRAY[?])", id)
                .getValues(0, UUID.class)
                .forEach(club -> GuestStatuses.changedIn(work, club, id));
    }
}
