package de.lokaltreu.server.areas.club.show;

import static de.lokaltreu.server.schema.Tables.CLUB_PRIZES;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.show.Prize;
import de.lokaltreu.api.club.show.PrizeCode;
import de.lokaltreu.api.club.show.RedeemedPrize;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.orders.ServingRules;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.ClubPrizesRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

/** What guests have won. A code is shown to its winner alone. */
public final class Prizes {

    private Prizes() {}

    static void award(UnitOfWork work, UUID winner, ClubPrizesRecord prize) {
        int stored = 0;
        while (stored == 0) {
            stored = work.sql()
                    .insertInto(CLUB_PRIZES)
                    .set(prize)
                    .set(CLUB_PRIZES.GUEST_ID, winner)
                    .set(CLUB_PRIZES.CODE, Secrets.randomText(TypedCodes.ALPHABET, PrizeCode.LENGTH))
                    .onConflictDoNothing()
                    .execute();
        }
        work.audit(ClubAuditAction.PRIZE_WON, winner);
        Notices.tell(work, winner, NoticeKind.PRIZE_WON, prize.getName());
    }

    static RedeemedPrize redeem(UnitOfWork work, PrizeCode shown) {
        work.locks().tenantShared();
        String bare = TypedCodes.withoutSeparators(shown.code()).toUpperCase(Locale.ROOT);
        boolean scanned = bare.length() > PrizeCode.LENGTH && bare.startsWith(PrizeCode.PREFIX);
        Condition it =
                CLUB_PRIZES.CODE.eq(TypedCodes.normalise(scanned ? bare.substring(PrizeCode.PREFIX.length()) : bare));
        ClubPrizesRecord prize = work.sql()
                .selectFrom(CLUB_PRIZES)
                .where(it)
                .forUpdate()
                .fetchOptional()
                .orElseThrow(() -> Refusal.of(ClubError.PRIZE_UNKNOWN));
        GuestStatus winner = GuestStatuses.get(work, prize.getGuestId());
        ServingRules.throwAny(refusal(winner, prize));
        work.sql()
                .update(CLUB_PRIZES)
                .set(CLUB_PRIZES.REDEEMED_AT, work.now())
                .where(it)
                .execute();
        work.audit(ClubAuditAction.PRIZE_REDEEMED, winner.id());
        Members.changed(work, winner.id());
        Notices.settle(work, winner.id(), NoticeKind.PRIZE_WON, prize.getName());
        return new RedeemedPrize(prize.getName(), winner.person());
    }

    /** The latest first. */
    public static List<Prize> of(UnitOfWork work, GuestStatus guest, Condition wanted) {
        return work.sql()
                .selectFrom(CLUB_PRIZES)
                .where(CLUB_PRIZES.GUEST_ID.eq(guest.id()), wanted)
                .orderBy(CLUB_PRIZES.DRAW_ID.desc())
                .fetch(prize -> new Prize(
                        prize.getName(),
                        prize.getCode(),
                        prize.getWonAt(),
                        prize.getRedeemedAt(),
                        refusal(guest, prize).map(ErrorCode::name).orElse(null)));
    }

    static List<String> winners(UnitOfWork work, UUID drawId) {
        return work.sql()
                .select(MEMBERS.DISPLAY_NAME)
                .from(CLUB_PRIZES)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(CLUB_PRIZES.GUEST_ID))
                .where(CLUB_PRIZES.DRAW_ID.eq(drawId))
                .orderBy(MEMBERS.DISPLAY_NAME)
                .fetch(MEMBERS.DISPLAY_NAME);
    }

    private static Optional<ErrorCode> refusal(GuestStatus winner, ClubPrizesRecord prize) {
        if (prize.getRedeemedAt() != null) {
            return Optional.of(ClubError.ALREADY_HANDED_OUT);
        }
        return ServingRules.refusal(winner, false)
                .or(() -> winner.ageRefusal(prize.getMinAge(), prize.getNeedsVerifiedAge()));
    }
}
