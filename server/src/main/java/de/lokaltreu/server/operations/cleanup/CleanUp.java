package de.lokaltreu.server.operations.cleanup;

import static de.lokaltreu.server.schema.Tables.ALERTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_EXPORTS;
import static de.lokaltreu.server.schema.Tables.CARRIED_OVER_ENTRIES;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.DEVICE_LINKS;
import static de.lokaltreu.server.schema.Tables.EMAIL_CONFIRMATIONS;
import static de.lokaltreu.server.schema.Tables.EVENTS;
import static de.lokaltreu.server.schema.Tables.EVENT_ATTENDEES;
import static de.lokaltreu.server.schema.Tables.IDEMPOTENCY_RECORDS;
import static de.lokaltreu.server.schema.Tables.NOTICES;
import static de.lokaltreu.server.schema.Tables.PASSWORD_RESETS;
import static de.lokaltreu.server.schema.Tables.REFRESH_TOKENS;
import static de.lokaltreu.server.schema.Tables.SESSIONS;
import static de.lokaltreu.server.schema.Tables.TEST_STAMPS;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.server.kernel.limits.DailyCounts;
import de.lokaltreu.server.kernel.transactions.AuditPartitions;
import de.lokaltreu.server.kernel.transactions.Presence;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.moves.MoveCleanUp;
import de.lokaltreu.server.platform.accounts.FormerEmails;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.audit.SealAuditLog;
import de.lokaltreu.server.platform.clock.ClockJumpDetector;
import de.lokaltreu.server.platform.restraints.RestraintPrivacy;
import de.lokaltreu.server.platform.retention.ExpiredDataCleaner;
import de.lokaltreu.server.platform.retention.Retention;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jooq.impl.DSL;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Deletes what has outlived its {@link Retention}: tenant by tenant, and then what they share. */
public final class CleanUp {
    private static final Logger LOG = LoggerFactory.getLogger(CleanUp.class);

    private final Transactions transactions;
    private final Areas areas;
    private final SealAuditLog seals;
    private final MoveCleanUp moves;

    public CleanUp(Transactions transactions, Areas areas, SealAuditLog seals, MoveCleanUp moves) {
        this.moves = moves;
        this.transactions = transactions;
        this.areas = areas;
        this.seals = seals;
    }

    public void run() {
        // The whole run keeps to the one moment that was checked, should the clock jump meanwhile.
        Transactions checked = transactions.at(transactions.now());
        checked.asSystem(ClockJumpDetector::look);
        List<UUID> held = new ArrayList<>();
        checked.inEachStoredTenant(work -> {
            if (work.presence() == Presence.MOVED_AWAY || work.presence() == Presence.ARRIVING) {
                moves.run(work);
            } else if (work.tenant().getCleanUpHeld() || work.presence() == Presence.LEAVING) {
                held.add(work.tenantId());
            } else {
                cleanTenant(work);
            }
        });
        if (held.isEmpty()) {
            seals.dropWeeks(checked.asSystem(CleanUp::cleanShared));
        } else {
            LOG.warn(
                    "Old audit entries stay until {} tenant(s) have moved or confirmed that the clock is right; see lokaltreu tenants confirm-clock",
                    held.size());
        }
    }

    private void cleanTenant(UnitOfWork work) {
        Instant oldest = Retention.oldestRecord(work);
        seals.checkpoint(work, AuditPartitions.startOf(oldest));
        areas.all(ExpiredDataCleaner.class).forEach(cleaner -> cleaner.cleanUp(work));
        RestraintPrivacy.cleanUp(work);
        work.sql()
                .deleteFrom(CARRIED_OVER_ENTRIES)
                .where(CARRIED_OVER_ENTRIES.AT.lt(oldest))
                .execute();
        work.sql().deleteFrom(NOTICES).where(NOTICES.AT.lt(oldest)).execute();
        work.sql()
                .deleteFrom(EVENT_ATTENDEES)
                .using(EVENTS)
                .where(EVENTS.ID.eq(EVENT_ATTENDEES.EVENT_ID), EVENTS.ENDS_AT.lt(oldest))
                .execute();
        work.sql()
                .deleteFrom(TEST_STAMPS)
                .where(TEST_STAMPS.EXPIRES_AT.lt(Retention.oldestExpiry(work)))
                .execute();
        work.sql().deleteFrom(ALERTS).where(ALERTS.AT.lt(oldest)).execute();
        work.sql().deleteFrom(AUDIT_EXPORTS).where(AUDIT_EXPORTS.AT.lt(oldest)).execute();
        work.sql()
                .deleteFrom(DEVICE_LINKS)
                .where(DEVICE_LINKS.EXPIRES_AT.lt(Retention.oldestExpiry(work)))
                .execute();
        work.sql()
                .deleteFrom(DEVICES)
                .where(DEVICES.PUBLIC_KEY.isNull(), DEVICES.LAST_SEEN_AT.lt(oldest.minus(Duration.ofDays(7))))
                .execute();
        deleteOldAnswers(work);
        if (work.tenant().getErasedAt() == null) {
            work.audit(CoreAuditAction.CLEAN_UP_RUN, null);
        }
    }

    /** Returns the moment before which whole weeks of the audit log can go. */
    private static Instant cleanShared(UnitOfWork work) {
        work.sql()
                .deleteFrom(PASSWORD_RESETS)
                .where(PASSWORD_RESETS.EXPIRES_AT.lt(Retention.oldestExpiry(work)))
                .execute();
        work.sql()
                .deleteFrom(EMAIL_CONFIRMATIONS)
                .where(EMAIL_CONFIRMATIONS.EXPIRES_AT.lt(Retention.oldestExpiry(work)))
                .execute();
        work.sql()
                .deleteFrom(REFRESH_TOKENS)
                .where(REFRESH_TOKENS.EXPIRES_AT.lt(work.now()))
                .execute();
        work.sql()
                .deleteFrom(SESSIONS)
                .whereNotExists(DSL.selectOne().from(REFRESH_TOKENS).where(REFRESH_TOKENS.SESSION_ID.eq(SESSIONS.ID)))
                .execute();
        MoveCleanUp.deleteOldTickets(work);
        DailyCounts.cleanUp(work);
        FormerEmails.cleanUp(work);
        work.tryEnter(UnitOfWork.NO_TENANT);
        deleteOldAnswers(work);
        return AuditPartitions.startOf(Retention.oldestRecord(work));
    }

    private static void deleteOldAnswers(UnitOfWork work) {
        work.sql()
                .deleteFrom(IDEMPOTENCY_RECORDS)
                .where(IDEMPOTENCY_RECORDS.EXPIRES_AT.lt(work.now()))
                .execute();
    }
}
