package de.lokaltreu.server.areas.stamps.activity;

import static de.lokaltreu.server.schema.Tables.CARD_ENTRIES;
import static de.lokaltreu.server.schema.Tables.REFERRALS;
import static de.lokaltreu.server.schema.Tables.REWARDS;

import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampCount;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardEntries;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.areas.stamps.card.StampRules;
import de.lokaltreu.server.areas.stamps.expiry.CardExpiry;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardEntriesRecord;
import java.util.Optional;
import java.util.UUID;

/** Puts a mistake right by a correcting entry. Nothing is erased, and nothing is taken back twice. */
public final class TakeBack {
    private final UnitOfWork work;
    private final StampRules rules;

    /** Whether staff do it at the counter. */
    private final boolean undone;

    TakeBack(UnitOfWork work, boolean undone) {
        ActiveCampaign.holdForAllCards(work);
        this.work = work;
        this.rules = ActiveCampaign.rules(work);
        this.undone = undone;
    }

    public static None all(UnitOfWork work, UUID entryId) {
        var takeBack = new TakeBack(work, false);
        CardEntriesRecord mistake = takeBack.find(entryId);
        takeBack.apply(
                mistake, takeBack.stampsLeft(mistake).orElseThrow(() -> Refusal.of(StampError.ALREADY_TAKEN_BACK)));
        return None.NONE;
    }

    public static None part(UnitOfWork work, UUID entryId, StampCount part) {
        var takeBack = new TakeBack(work, false);
        CardEntriesRecord mistake = takeBack.find(entryId);
        int left = takeBack.stampsLeft(mistake).orElseThrow(() -> Refusal.of(StampError.ALREADY_TAKEN_BACK));
        if (part.stamps() > left) {
            throw Refusal.invalid("stamps", Expectation.AT_MOST, Math.max(0, left));
        }
        takeBack.apply(mistake, part.stamps());
        return None.NONE;
    }

    /** For a restore: takes back as much as is missing to {@code inAll} stamps, or a redemption or expiry that still stands. */
    public static void repeat(UnitOfWork work, UUID entryId, int inAll, boolean undone) {
        var takeBack = new TakeBack(work, undone);
        CardEntriesRecord mistake = takeBack.find(entryId);
        takeBack.stampsLeft(mistake)
                .map(left -> left - (mistake.getStamps() - inAll))
                .filter(missing -> missing > 0 || mistake.getStamps() <= 0)
                .ifPresent(missing -> takeBack.apply(mistake, missing));
    }

    private CardEntriesRecord find(UUID entryId) {
        return work.sql()
                .fetchOptional(CARD_ENTRIES, CARD_ENTRIES.ID.eq(entryId), CARD_ENTRIES.CORRECTS.isNull())
                .orElseThrow(Refusal::notFound);
    }

    /** Empty once the entry has been taken back whole. */
    private Optional<Integer> stampsLeft(CardEntriesRecord entry) {
        Optional<Integer> taken = CardEntries.takenBack(work, entry.getId());
        return taken.equals(Optional.of(entry.getStamps()))
                ? Optional.empty()
                : Optional.of(entry.getStamps() - taken.orElse(0));
    }

    void apply(CardEntriesRecord mistake, int stamps) {
        switch (mistake.getReason()) {
            case REDEMPTION -> redemption(mistake);
            case EXPIRY ->
                CardExpiry.bringBack(
                        work, cardOf(mistake).orElseThrow(Refusal::notFound), mistake, work.today(), rules);
            default -> stamps(mistake, stamps, false);
        }
        work.afterCommit().announce(Topic.ownerOf(work.tenantId()), StampLiveEvent.TAKEN_BACK, mistake.getId());
    }

    private void redemption(CardEntriesRecord mistake) {
        CardEntries.correct(work, mistake, 0, undone);
        cardOf(mistake).ifPresent(card -> card.undoRedemption(mistake.getRewardId()));
        var details = new AuditDetails();
        labelOf(mistake).ifPresent(label -> details.with("reward", label));
        details.addTo(work.audit(StampAuditAction.REDEMPTION_TAKEN_BACK, mistake.getRewardId()))
                .setJti(mistake.getId());
    }

    private void stamps(CardEntriesRecord mistake, int stamps, boolean withItsBooking) {
        CardEntries.correct(work, mistake, stamps, undone);
        cardOf(mistake).ifPresent(card -> {
            if (card.welcomeId().equals(Optional.of(mistake.getId()))) {
                // The booking that puts the wrong one right brings it again.
                card.setWelcome(null, withItsBooking);
            }
            card.takeBack(stamps, mistake.getAt(), rules.terms());
        });
        work.sql()
                .update(REFERRALS)
                .set(REFERRALS.TAKEN_BACK, true)
                .where(REFERRALS.ID.eq(mistake.getId()))
                .execute();
        new AuditDetails()
                .with("stamps", stamps)
                .addTo(work.audit(StampAuditAction.STAMP_TAKEN_BACK, mistake.getCardId()))
                .setJti(mistake.getId());
        if (stampsLeft(mistake).isEmpty()) {
            work.sql()
                    .fetch(CARD_ENTRIES, CARD_ENTRIES.CAUSED_BY.eq(mistake.getId()), CardEntries.UNTOUCHED)
                    .forEach(caused -> stamps(caused, caused.getStamps(), true));
        }
    }

    /** Of a card that has been erased, only the figures are left to correct. */
    Optional<StampCard> cardOf(CardEntriesRecord entry) {
        return Optional.ofNullable(entry.getCardId()).map(id -> StampCard.read(work, id));
    }

    Optional<String> labelOf(CardEntriesRecord entry) {
        return work.sql()
                .selectFrom(REWARDS)
                .where(REWARDS.ID.eq(entry.getRewardId()))
                .fetchOptional(REWARDS.LABEL);
    }
}
