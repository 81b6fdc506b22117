package de.lokaltreu.server.areas.club.restore;

import static de.lokaltreu.server.platform.restore.ReplacedData.isRestored;
import static de.lokaltreu.server.platform.restore.ReplacedData.was;
import static de.lokaltreu.server.schema.Tables.CLUBS;
import static de.lokaltreu.server.schema.Tables.CLUB_BARS;
import static de.lokaltreu.server.schema.Tables.CLUB_BOOKINGS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.CLUB_WALK_INS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.server.areas.club.door.BarGuest;
import de.lokaltreu.server.areas.club.door.CheckOuts;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.areas.club.guests.KeptAges;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.restore.ReplacedData;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.restraints.RestraintRestoreRules;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A restore lifts no bar, changes no date of birth, and gives back no trust and nothing that a guest has withdrawn. */
public final class GuestRestoreRules implements RestoreRules {

    @Override
    public Set<Table<?>> carriedOver() {
        return Set.of(CLUB_GUESTS, CLUB_BARS, CLUB_PHOTOS);
    }

    @Override
    public Set<Table<?>> asInBackup() {
        return Set.of(CLUB_VISITS, CLUB_WALK_INS, CLUB_BOOKINGS);
    }

    @Override
    public void carryOver(UnitOfWork work, ReplacedData replaced) {
        if (!work.sql().fetchExists(CLUBS)) {
            return;
        }
        keepBars(work, replaced);
        keepAges(work, replaced);
        replaced.copyColumns(
                replaced.knowsBetter(CLUB_GUESTS.ID, ClubAuditAction.TRUST_WITHDRAWN, ClubAuditAction.TRUST_GRANTED)
                        .and(was(CLUB_GUESTS.TRUSTED_AT).isNull()),
                CLUB_GUESTS.TRUSTED_AT,
                CLUB_GUESTS.TRUSTED_BY);
        // No log records these.
        if (replaced.continuesBackup()) {
            keepConsentsWithdrawn(replaced);
            keepPhotos(work, replaced);
        }
    }

    private static void keepBars(UnitOfWork work, ReplacedData replaced) {
        Condition knowsBetter =
                replaced.knowsBetter(CLUB_BARS.ACCOUNT_ID, ClubAuditAction.GUEST_BARRED, ClubAuditAction.BAR_LIFTED);
        Condition ofGuest = isRestored(CLUB_BARS.ACCOUNT_ID, CLUB_GUESTS.ID);
        Condition holds = CLUB_BARS.UNTIL.isNull().or(CLUB_BARS.UNTIL.gt(work.now()));
        replaced.copyRows(CLUB_BARS, knowsBetter, ofGuest);
        replaced.rows(CLUB_BARS, knowsBetter, ofGuest, holds).forEach(bar -> CheckOuts.run(work, bar.getAccountId()));
        replaced.rows(CLUB_BARS, knowsBetter, ofGuest.not(), holds)
                .forEach(bar -> RestraintRestoreRules.keepForLostMember(
                        work, replaced, bar.getAccountId(), BarGuest.asRestraint(work, bar)));
    }

    private static void keepAges(UnitOfWork work, ReplacedData replaced) {
        Condition knowsBetter = replaced.knowsBetter(
                CLUB_GUESTS.ID, ClubAuditAction.AGE_VERIFIED, ClubAuditAction.DATE_OF_BIRTH_STATED);
        int changed = replaced.copyColumns(
                knowsBetter.and(was(CLUB_GUESTS.DATE_OF_BIRTH).isNotNull()),
                CLUB_GUESTS.DATE_OF_BIRTH,
                CLUB_GUESTS.INHERITED_DATE_OF_BIRTH,
                CLUB_GUESTS.AGE_RECORD,
                CLUB_GUESTS.AGE_VERIFIED_AT,
                CLUB_GUESTS.AGE_VERIFIED_BY,
                CLUB_GUESTS.AGE_VERIFIED_IN);
        if (changed > 0) {
            AgeRecords.shareAllOf(work, work.tenantId());
        }
        replaced.rows(
                        CLUB_GUESTS,
                        knowsBetter,
                        CLUB_GUESTS.DATE_OF_BIRTH.gt(Ages.lastBirthFor(Ages.ADULT, work.today())),
                        isRestored(CLUB_GUESTS.ID, CLUB_GUESTS.ID).not())
                .forEach(minor -> RestraintRestoreRules.keepForLostMember(
                        work, replaced, minor.getId(), KeptAges.asRestraint(work, minor)));
    }

    private static void keepConsentsWithdrawn(ReplacedData replaced) {
        replaced.keepLower(DSL.noCondition(), CLUB_GUESTS.NAMED_BY_DJ, CLUB_GUESTS.WANTS_OFFER);
        replaced.keepHigher(DSL.noCondition(), CLUB_GUESTS.HIDES_PRESENCE);
        replaced.copyColumns(DSL.noCondition(), CLUB_GUESTS.STATUS);
    }

    private static void keepPhotos(UnitOfWork work, ReplacedData replaced) {
        Select<Record1<UUID>> changed = DSL.select(CLUB_GUESTS.ID)
                .from(CLUB_GUESTS)
                .where(replaced.hasRow(
                        CLUB_GUESTS, was(CLUB_GUESTS.PHOTO_VERSION).isDistinctFrom(CLUB_GUESTS.PHOTO_VERSION)));
        work.sql()
                .deleteFrom(CLUB_PHOTOS)
                .where(CLUB_PHOTOS.GUEST_ID.in(changed))
                .execute();
        replaced.addRows(CLUB_PHOTOS, CLUB_PHOTOS.GUEST_ID.in(changed));
        replaced.copyColumns(DSL.noCondition(), CLUB_GUESTS.PHOTO_VERSION);
    }
}
