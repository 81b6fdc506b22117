package de.lokaltreu.server.areas.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.CLUB_WALK_INS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubWalkInsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.Instant;
import java.util.UUID;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Who and how many are inside. */
public final class HeadCount {

    private HeadCount() {}

    /** Until the commit, keeps out all other work that lets somebody into this club or out of it. */
    public static void lock(UnitOfWork work) {
        work.locks().tenantShared();
        work.locks().named("door");
    }

    /** Guests and walk-ins. */
    public static int inside(UnitOfWork work) {
        return work.sql().fetchCount(CLUB_VISITS, CLUB_VISITS.LEFT_AT.isNull()) + walkIns(work);
    }

    public static boolean hasRoomFor(UnitOfWork work, ClubsRecord club, int people) {
        return club.getCapacity() == null || inside(work) + people <= club.getCapacity();
    }

    /** More cannot go than have come tonight. */
    public static void count(UnitOfWork work, WalkIns wanted) {
        lock(work);
        if (wanted.change() > 0 && !hasRoomFor(work, CurrentClub.read(work), wanted.change())) {
            throw Refusal.of(ClubError.CLUB_FULL);
        }
        int change = Math.max(wanted.change(), -walkIns(work));
        if (change != 0) {
            record(work, requireNonNullElse(wanted.id(), Ids.next()), work.now(), change);
        }
    }

    /** Does nothing for an id that has been counted. */
    public static void record(UnitOfWork work, UUID id, Instant at, int change) {
        work.sql()
                .insertInto(CLUB_WALK_INS)
                .set(new ClubWalkInsRecord(
                        id, work.tenantId(), Night.around(at, work.zone()).date(), at, change))
                .onConflictDoNothing()
                .execute();
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.DOOR_CHANGED, null);
    }

    /** Puts off the check-out for being idle. */
    public static void noteActivity(UnitOfWork work, UUID guestId) {
        work.sql()
                .update(CLUB_VISITS)
                .set(CLUB_VISITS.ACTIVE_AT, work.now())
                .where(CLUB_VISITS.GUEST_ID.eq(guestId), CLUB_VISITS.LEFT_AT.isNull())
                .execute();
    }

    /** A door without the server may have counted out more than had come. Those do not lower the count of later ones. */
    public static int walkIns(UnitOfWork work) {
        Field<Integer> running = DSL.sum(CLUB_WALK_INS.CHANGE)
                .over()
                .orderBy(CLUB_WALK_INS.AT)
                .cast(Integer.class)
                .as("running");
        Field<Integer> change = CLUB_WALK_INS.CHANGE.as("change");
        return work.sql()
                .select(DSL.sum(change).minus(DSL.least(DSL.inline(0), DSL.min(running))))
                .from(DSL.select(change, running)
                        .from(CLUB_WALK_INS)
                        .where(CLUB_WALK_INS.NIGHT.eq(CurrentNight.of(work).date())))
                .fetchOptional(0, Integer.class)
                .orElse(0);
    }
}
