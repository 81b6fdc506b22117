package de.lokaltreu.server.areas.stamps.offer;

import static de.lokaltreu.server.schema.Tables.OFFERS;

import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.stamps.Offer;
import de.lokaltreu.api.stamps.OfferSettings;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.Deferred;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.OffersRecord;
import java.util.Optional;
import org.jooq.impl.DSL;

/** The shop's one short offer. */
public final class ShopOffer {
    private static final BatchedStatement<OffersRecord> STORED =
            BatchedStatement.returning(OFFERS, DSL.selectFrom(OFFERS));

    private ShopOffer() {}

    public static OfferSettings settings(UnitOfWork work) {
        return settings(work.queue(STORED).fetchOptional().get());
    }

    private static OfferSettings settings(Optional<OffersRecord> stored) {
        return stored.map(row -> new OfferSettings(
                        row.getTitle(), row.getBody(), row.getFirstDay(), row.getLastDay(), row.getActive()))
                .orElse(new OfferSettings("", null, null, null, false));
    }

    public static Deferred<Optional<Offer>> today(UnitOfWork work) {
        return work.queue(STORED).fetchOptional().map(stored -> today(work, settings(stored)));
    }

    public static Optional<Offer> today(UnitOfWork work, OfferSettings offer) {
        return offer.showsOn(work.today()) ? Optional.of(new Offer(offer.title(), offer.body())) : Optional.empty();
    }

    public static OfferSettings change(UnitOfWork work, OfferSettings wanted) {
        if (wanted.active() && wanted.title().isBlank()) {
            throw Refusal.invalid("title", Expectation.REQUIRED);
        }
        if (wanted.firstDay() != null
                && wanted.lastDay() != null
                && wanted.lastDay().isBefore(wanted.firstDay())) {
            throw Refusal.invalid("lastDay", Expectation.NOT_BEFORE_START);
        }
        OfferSettings before = settings(work);
        String body = wanted.body() == null || wanted.body().isBlank()
                ? null
                : wanted.body().strip();
        work.sql()
                .insertInto(OFFERS)
                .set(new OffersRecord(
                        work.tenantId(),
                        wanted.title().strip(),
                        body,
                        wanted.firstDay(),
                        wanted.lastDay(),
                        wanted.active()))
                .onConflict(OFFERS.TENANT_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        new AuditDetails()
                .changed("enabled", before.active(), wanted.active())
                .changed("title", before.title(), wanted.title().strip())
                .changed("body", before.body(), body)
                .changed("firstDay", before.firstDay(), wanted.firstDay())
                .changed("lastDay", before.lastDay(), wanted.lastDay())
                .addTo(work.audit(StampAuditAction.OFFER_CHANGED, null));
        work.afterCommit().announce(Topic.everyoneOf(work.tenantId()), CoreLiveEvent.TENANT_CHANGED, null);
        return settings(work);
    }
}
