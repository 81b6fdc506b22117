package de.lokaltreu.server.areas.stamps.card;

import static de.lokaltreu.server.schema.Tables.CARD_DETAILS;

import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.CardDesignRoutes;
import de.lokaltreu.api.stamps.CardDetails;
import de.lokaltreu.api.stamps.ShopBreak;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardDetailsRecord;
import java.time.LocalDate;
import org.jooq.impl.DSL;

/** Reads what a shop's cards have in common. */
public final class CardDesigns {
    private static final BatchedStatement<CardDetailsRecord> DETAILS =
            BatchedStatement.returning(CARD_DETAILS, DSL.selectFrom(CARD_DETAILS));

    private CardDesigns() {}

    public static Deferred<CardDesign> read(UnitOfWork work) {
        return read(work, ActiveCampaign.read(work));
    }

    static Deferred<CardDesign> read(UnitOfWork work, Deferred<Campaign> campaign) {
        return work.queue(DETAILS)
                .fetchOptional()
                .map(stored -> new CardDesign(
                        campaign.get().rules(),
                        stored.map(CardDesigns::details).orElse(CardDetails.NONE),
                        stored.map(CardDetailsRecord::getPhotoVersion)
                                .map(version -> CardDesignRoutes.PHOTO.pathFor(work.tenantId()) + "?v=" + version)
                                .orElse(null)));
    }

    /** Without a break that is over. */
    public static CardDesign asOf(LocalDate day, CardDesign design) {
        CardDetails details = design.details();
        if (details.shopBreak() == null || !details.shopBreak().lastDay().isBefore(day)) {
            return design;
        }
        return new CardDesign(
                design.rules(),
                new CardDetails(details.symbol(), details.openingHours(), details.phone(), details.bookingUrl(), null),
                design.photoUrl());
    }

    private static CardDetails details(CardDetailsRecord row) {
        return new CardDetails(
                row.getSymbol(),
                row.getOpeningHours(),
                row.getPhone(),
                row.getBookingUrl(),
                row.getBreakFirstDay() == null
                        ? null
                        : new ShopBreak(row.getBreakFirstDay(), row.getBreakLastDay(), row.getBreakText()));
    }
}
