package de.lokaltreu.server.areas.stamps.campaign;

import static de.lokaltreu.server.schema.Tables.CARD_DETAILS;
import static de.lokaltreu.server.schema.Tables.CARD_PHOTOS;

import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.stamps.CardDesign;
import de.lokaltreu.api.stamps.CardDetails;
import de.lokaltreu.api.stamps.ShopBreak;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.areas.stamps.card.ActiveCampaign;
import de.lokaltreu.server.areas.stamps.card.CardDesigns;
import de.lokaltreu.server.areas.stamps.expiry.CardExpiry;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.AuditDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CardDetailsRecord;
import java.util.HexFormat;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Changes the symbol, photo, opening hours and break that a shop's cards show. */
public final class ChangeCardDesign {
    private static final int PHOTO_EDGE = 1000;

    private ChangeCardDesign() {}

    public static CardDesign details(UnitOfWork work, CardDetails wanted) {
        ShopBreak pause = wanted.shopBreak();
        if (pause != null && !pause.isPlausible()) {
            throw Refusal.invalid("lastDay", Expectation.WITHIN_MONTHS, ShopBreak.LONGEST_MONTHS);
        }
        ActiveCampaign.holdForAllCards(work);
        CardDesign before = CardDesigns.read(work).get();
        var row = new CardDetailsRecord();
        row.setSymbol(wanted.symbol());
        row.setOpeningHours(wanted.openingHours().strip());
        row.setPhone(wanted.phone().strip());
        row.setBookingUrl(wanted.bookingUrl());
        row.setBreakFirstDay(pause == null ? null : pause.firstDay());
        row.setBreakLastDay(pause == null ? null : pause.lastDay());
        row.setBreakText(pause == null ? "" : pause.text().strip());
        CardDesign after = store(work, before, row);
        CardExpiry.followRules(work, before.rules(), ActiveCampaign.rules(work));
        return after;
    }

    public static CardDesign setPhoto(UnitOfWork work, Binary upload) {
        byte[] jpeg = PictureScaler.toJpeg(upload.bytes(), PHOTO_EDGE);
        work.sql()
                .insertInto(CARD_PHOTOS)
                .set(CARD_PHOTOS.JPEG, jpeg)
                .onConflict(CARD_PHOTOS.TENANT_ID)
                .doUpdate()
                .set(CARD_PHOTOS.JPEG, DSL.excluded(CARD_PHOTOS.JPEG))
                .execute();
        return storePhotoVersion(work, HexFormat.of().formatHex(Secrets.hash(jpeg), 0, 8));
    }

    public static CardDesign removePhoto(UnitOfWork work) {
        work.sql().deleteFrom(CARD_PHOTOS).execute();
        return storePhotoVersion(work, null);
    }

    public static Binary photo(UnitOfWork work) {
        return new Binary(
                "image/jpeg",
                work.sql()
                        .selectFrom(CARD_PHOTOS)
                        .fetchOptional(CARD_PHOTOS.JPEG)
                        .orElseThrow(Refusal::notFound));
    }

    private static CardDesign storePhotoVersion(UnitOfWork work, @Nullable String version) {
        var row = new CardDetailsRecord();
        row.setPhotoVersion(version);
        return store(work, CardDesigns.read(work).get(), row);
    }

    /** Writes the fields that are set in {@code changed}. */
    private static CardDesign store(UnitOfWork work, CardDesign before, CardDetailsRecord changed) {
        work.sql()
                .insertInto(CARD_DETAILS)
                .set(changed)
                .onConflict(CARD_DETAILS.TENANT_ID)
                .doUpdate()
                .set(changed)
                .execute();
        CardDesign after = CardDesigns.read(work).get();
        CardDetails was = before.details();
        CardDetails is = after.details();
        new AuditDetails()
                .changed("symbol", was.symbol(), is.symbol())
                .changed("openingHours", was.openingHours(), is.openingHours())
                .changed("shopBreak", daysOf(was.shopBreak()), daysOf(is.shopBreak()))
                .changedWithoutValues("phone", was.phone(), is.phone())
                .changedWithoutValues("bookingUrl", was.bookingUrl(), is.bookingUrl())
                .changedWithoutValues("photo", before.photoUrl(), after.photoUrl())
                .addTo(work.audit(StampAuditAction.CARD_DESIGN_CHANGED, null));
        work.afterCommit().announce(Topic.everyoneOf(work.tenantId()), CoreLiveEvent.TENANT_CHANGED, null);
        return after;
    }

    private static String daysOf(@Nullable ShopBreak pause) {
        return pause == null ? "" : pause.firstDay() + " – " + pause.lastDay();
    }
}
