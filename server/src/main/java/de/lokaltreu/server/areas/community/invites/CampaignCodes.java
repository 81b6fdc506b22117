package de.lokaltreu.server.areas.community.invites;

import static de.lokaltreu.server.schema.Tables.EVENTS;
import static de.lokaltreu.server.schema.Tables.INVITES;
import static de.lokaltreu.server.schema.Tables.RESTRAINTS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;

import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.CampaignLimits;
import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.CommunityError;
import de.lokaltreu.api.community.InviteCodes;
import de.lokaltreu.api.community.NewCampaignCode;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.restraints.RestraintKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.events.OrganiseEvents;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.restraints.Restraints;
import de.lokaltreu.server.schema.tables.records.InvitesRecord;
import de.lokaltreu.server.schema.tables.records.RestraintsRecord;
import de.lokaltreu.server.schema.tables.records.StandingsRecord;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Codes that let many in. */
public final class CampaignCodes {
    private CampaignCodes() {}

    public static CampaignCode make(UnitOfWork work, NewCampaignCode wanted, URI publicUrl) {
        MemberStanding admin = MemberStanding.lockActing(work);
        if (!admin.isAdmin()) {
            // Demoted while this request waited for the lock.
            throw Refusal.of(CoreError.FORBIDDEN);
        }
        InvitesRecord draft = InviteRows.draft(work, true, wanted.maxUses(), end(work, wanted));
        draft.setPurpose(TypedText.orNull(wanted.purpose()));
        if (wanted.eventId() != null) {
            draft.setEventId(OrganiseEvents.hold(work, wanted.eventId()).getId());
        }
        InvitesRecord stored = wanted.code() == null
                ? InviteRows.storeWithRandomCode(work, draft, admin.rules().number(Rule.CODE_LENGTH))
                : InviteRows.store(work, draft, checked(wanted.code()))
                        .orElseThrow(() -> Refusal.of(CommunityError.CODE_TAKEN));
        work.audit(CommunityAuditAction.CAMPAIGN_CODE_CREATED, stored.getId());
        Moderators.tell(work);
        return describe(work, List.of(stored), publicUrl).get(0);
    }

    private static Instant end(UnitOfWork work, NewCampaignCode wanted) {
        if (wanted.validDays() != null && wanted.validMonths() == null) {
            return work.now().plus(Duration.ofDays(wanted.validDays()));
        }
        if (wanted.validDays() == null && wanted.validMonths() != null) {
            return work.now()
                    .atZone(work.zone())
                    .plusMonths(wanted.validMonths())
                    .toInstant();
        }
        throw Refusal.invalid("validDays", "or validMonths must be given, and not both");
    }

    private static String checked(String typed) {
        String code = InviteCodes.normalise(typed);
        if (!InviteCodes.isCode(code)) {
            throw Refusal.invalid(
                    "code",
                    "must have " + InviteCodes.SHORTEST + " to " + InviteCodes.LONGEST + " of A to Z and 0 to 9");
        }
        if (BlockedWords.spelledBy(code)) {
            throw Refusal.of(CommunityError.CODE_NOT_ALLOWED);
        }
        return code;
    }

    /** For a member who is going, so that one person takes one place of a code. */
    public static void keepUse(UnitOfWork work, StandingsRecord standing) {
        work.sql()
                .fetchOptional(
                        INVITES,
                        INVITES.ID.eq(standing.getInviteId()),
                        INVITES.CAMPAIGN.isTrue(),
                        INVITES.CLOSED_AT.isNull(),
                        INVITES.EXPIRES_AT.gt(work.now()))
                .ifPresent(code -> {
                    RestraintsRecord kept = Restraints.draft(
                            work, RestraintKind.USED_CODE, code.getId().toString(), code.getExpiresAt());
                    kept.setNote(code.getCode());
                    Restraints.keepOnce(work, standing.getMemberId(), kept);
                });
    }

    public static CampaignLimits limits(UnitOfWork work, UUID id) {
        InvitesRecord code = hold(work, id);
        return new CampaignLimits(code.getMaxUses(), code.getExpiresAt());
    }

    /** Code and link stay, so that printed flyers go on working. One that was deactivated has ended for good. */
    public static CampaignCode change(UnitOfWork work, UUID id, CampaignLimits wanted, URI publicUrl) {
        InvitesRecord code = hold(work, id);
        if (code.getClosedAt() != null || code.getMakerId() == null) {
            throw Refusal.of(CoreError.ALREADY_DECIDED, "The code has been deactivated");
        }
        if (wanted.maxUses() < code.getUses()) {
            throw Refusal.invalid("maxUses", Expectation.AT_LEAST, code.getUses());
        }
        if (!wanted.expiresAt().isAfter(work.now())) {
            throw Refusal.invalid("expiresAt", Expectation.IN_FUTURE);
        }
        work.locks().named("code " + code.getCode());
        if (work.sql()
                .fetchExists(
                        INVITES,
                        INVITES.CODE_HASH.eq(code.getCodeHash()),
                        INVITES.ID.ne(id),
                        InviteRows.isOpen(work))) {
            throw Refusal.of(CommunityError.CODE_TAKEN);
        }
        new AuditDetails()
                .changed("maxUses", code.getMaxUses(), wanted.maxUses())
                .changed(
                        "validUntil",
                        MailTemplate.moment(code.getExpiresAt(), work.zone()),
                        MailTemplate.moment(wanted.expiresAt(), work.zone()))
                .addTo(work.audit(CommunityAuditAction.CAMPAIGN_CODE_CHANGED, id));
        Restraints.withValue(work, RestraintKind.USED_CODE, id.toString())
                .forEach(use -> work.sql()
                        .update(RESTRAINTS)
                        .set(RESTRAINTS.ENDS_AT, wanted.expiresAt())
                        .where(RESTRAINTS.ID.eq(use.getId()))
                        .execute());
        Moderators.tell(work);
        return describe(
                        work,
                        work.sql()
                                .update(INVITES)
                                .set(INVITES.MAX_USES, wanted.maxUses())
                                .set(INVITES.EXPIRES_AT, wanted.expiresAt())
                                .where(INVITES.ID.eq(id))
                                .returning()
                                .fetch(),
                        publicUrl)
                .get(0);
    }

    private static InvitesRecord hold(UnitOfWork work, UUID id) {
        work.locks().tenantShared();
        return work.sql()
                .selectFrom(INVITES)
                .where(INVITES.ID.eq(id), INVITES.CAMPAIGN.isTrue())
                .forNoKeyUpdate()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** One that is over stays as it is. */
    public static CampaignCode deactivate(UnitOfWork work, UUID id, URI publicUrl) {
        Condition named = INVITES.ID.eq(id).and(INVITES.CAMPAIGN.isTrue());
        if (work.sql()
                        .update(INVITES)
                        .set(INVITES.CLOSED_AT, work.now())
                        .where(named, InviteRows.isOpen(work))
                        .execute()
                > 0) {
            work.audit(CommunityAuditAction.CAMPAIGN_CODE_DEACTIVATED, id);
            Moderators.tell(work);
        }
        return describe(work, work.sql().fetch(INVITES, named), publicUrl).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public static Page<CampaignCode> page(UnitOfWork work, PageQuery query, URI publicUrl) {
        work.planEachQuery();
        Page<InvitesRecord> page = PageCursor.newestFirst(
                work.sql().selectFrom(INVITES).where(INVITES.CAMPAIGN.eq(true)),
                query.cursor(),
                INVITES.CREATED_AT,
                INVITES.ID);
        return new Page<>(describe(work, page.items(), publicUrl), page.next());
    }

    private static List<CampaignCode> describe(UnitOfWork work, List<InvitesRecord> codes, URI publicUrl) {
        Map<UUID, Integer> verified = work.sql()
                .select(STANDINGS.INVITE_ID, DSL.count())
                .from(STANDINGS)
                .where(
                        STANDINGS.INVITE_ID.in(
                                codes.stream().map(InvitesRecord::getId).toList()),
                        STANDINGS.RANK.ne(Rank.UNVERIFIED))
                .groupBy(STANDINGS.INVITE_ID)
                .fetchMap(STANDINGS.INVITE_ID, DSL.count());
        Map<UUID, String> events = work.sql()
                .selectFrom(EVENTS)
                .where(EVENTS.ID.in(codes.stream()
                        .map(InvitesRecord::getEventId)
                        .filter(Objects::nonNull)
                        .toList()))
                .fetchMap(EVENTS.ID, EVENTS.TITLE);
        return codes.stream()
                .map(code -> new CampaignCode(
                        code.getId(),
                        code.getCode(),
                        InviteRows.linkOf(work, code, publicUrl),
                        code.getPurpose(),
                        InviteRows.stateOf(work, code),
                        code.getUses(),
                        code.getMaxUses(),
                        verified.getOrDefault(code.getId(), 0),
                        code.getCreatedAt(),
                        code.getExpiresAt(),
                        code.getEventId(),
                        events.get(code.getEventId())))
                .toList();
    }
}
