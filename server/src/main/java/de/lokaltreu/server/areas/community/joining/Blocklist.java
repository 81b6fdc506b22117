package de.lokaltreu.server.areas.community.joining;

import static de.lokaltreu.server.schema.Tables.ADDRESS_BLOCKS;
import static de.lokaltreu.server.schema.Tables.EMAIL_FLAGS;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.NewBlock;
import de.lokaltreu.api.community.NewFlag;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.network.TrustedProxies;
import de.lokaltreu.server.kernel.routing.RemoteClient;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.accounts.FormerEmails;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.platform.retention.Retention;
import de.lokaltreu.server.schema.tables.records.AddressBlocksRecord;
import de.lokaltreu.server.schema.tables.records.EmailFlagsRecord;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Blocked addresses and flagged e-mails. */
public final class Blocklist {
    private Blocklist() {}

    public static void block(UnitOfWork work, NewBlock wanted) {
        work.audit(
                CommunityAuditAction.ADDRESS_BLOCKED,
                store(work, parse(wanted.address()), work.now().plus(Duration.ofHours(wanted.hours())), false));
    }

    static InetAddress parse(String address) {
        return TrustedProxies.literal(address.strip()).orElseThrow(() -> Refusal.invalid("address", Expectation.FORM));
    }

    static UUID store(UnitOfWork work, InetAddress address, Instant end, boolean automatic) {
        UUID id = Ids.next();
        work.sql()
                .insertInto(ADDRESS_BLOCKS)
                .set(new AddressBlocksRecord(
                        id,
                        work.tenantId(),
                        address.getHostAddress(),
                        RemoteClient.networkOf(address),
                        end,
                        automatic,
                        work.actor().id()))
                .onConflict(ADDRESS_BLOCKS.TENANT_ID, ADDRESS_BLOCKS.NETWORK, ADDRESS_BLOCKS.AUTOMATIC)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        Moderators.tell(work);
        return id;
    }

    public static None unblock(UnitOfWork work, UUID id) {
        return removed(
                work,
                work.sql()
                        .deleteFrom(ADDRESS_BLOCKS)
                        .where(ADDRESS_BLOCKS.ID.eq(id))
                        .execute(),
                CommunityAuditAction.ADDRESS_UNBLOCKED,
                id);
    }

    /** They stop counting at their end; this takes their addresses out of the database. */
    public static void liftThosePast(UnitOfWork work) {
        if (work.sql()
                        .deleteFrom(ADDRESS_BLOCKS)
                        .where(ADDRESS_BLOCKS.ENDS_AT.le(work.now()))
                        .execute()
                > 0) {
            Moderators.tell(work);
        }
    }

    public static void flag(UnitOfWork work, NewFlag wanted) {
        UUID id = Ids.next();
        work.sql()
                .insertInto(EMAIL_FLAGS)
                .set(new EmailFlagsRecord(
                        id,
                        work.tenantId(),
                        Emails.normalise(wanted.email()),
                        work.now(),
                        TypedText.orNull(wanted.reason()),
                        work.actorId()))
                .onConflict(EMAIL_FLAGS.TENANT_ID, EMAIL_FLAGS.EMAIL)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        work.audit(CommunityAuditAction.EMAIL_FLAGGED, id);
        Moderators.tell(work);
    }

    public static None unflag(UnitOfWork work, UUID id) {
        return removed(
                work,
                work.sql().deleteFrom(EMAIL_FLAGS).where(EMAIL_FLAGS.ID.eq(id)).execute(),
                CommunityAuditAction.EMAIL_UNFLAGGED,
                id);
    }

    /** For a member who is going, and whose address the flag must no longer spell out. */
    public static void keepFlag(UnitOfWork work, UUID memberId) {
        for (EmailFlagsRecord flag :
                work.sql().fetch(EMAIL_FLAGS, EMAIL_FLAGS.EMAIL.in(FormerEmails.andPresent(work, memberId)))) {
            RestraintsRecord kept = Restraints.draft(
                    work,
                    RestraintKind.FLAG,
                    flag.getById().toString(),
                    flag.getAt().plus(Retention.RECORDS));
            kept.setSince(flag.getAt());
            kept.setNote(flag.getReason());
            Restraints.keepOnce(work, memberId, kept);
        }
    }

    /** For a member who is back. The value names the admin who flagged. */
    static void takeOverFlag(UnitOfWork work, UUID memberId) {
        for (RestraintsRecord kept : Restraints.on(work, memberId, RestraintKind.FLAG)) {
            String reason = Restraints.isInheritedBy(kept, memberId) ? null : kept.getNote();
            work.sql()
                    .insertInto(EMAIL_FLAGS)
                    .set(new EmailFlagsRecord(
                            Ids.next(),
                            work.tenantId(),
                            Emails.ofAccount(work, memberId),
                            kept.getSince(),
                            reason,
                            UUID.fromString(kept.getValue())))
                    .onConflictDoNothing()
                    .execute();
            // From here on it is an ordinary flag, which an admin removes as any other.
            Restraints.drop(work, memberId, RestraintKind.FLAG, kept.getValue());
        }
    }

    private static None removed(UnitOfWork work, int rows, AuditAction action, UUID id) {
        if (rows == 0) {
            throw Refusal.notFound();
        }
        work.audit(action, id);
        Moderators.tell(work);
        return None.NONE;
    }
}
