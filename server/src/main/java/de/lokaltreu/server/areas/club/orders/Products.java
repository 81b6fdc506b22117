package de.lokaltreu.server.areas.club.orders;

import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCTS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCT_PICTURES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.orders.ProductDetails;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubProductPicturesRecord;
import de.lokaltreu.server.schema.tables.records.ClubProductsRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the club sells. */
public final class Products {

    private static final int MAX_EDGE = 640;

    private Products() {}

    /** By category and name. */
    public static List<ClubProductsRecord> all(UnitOfWork work) {
        return work.sql().fetch(CLUB_PRODUCTS).stream()
                .sorted(Comparator.comparing((ClubProductsRecord row) -> row.getCategory())
                        .thenComparing(NameOrder.by(ClubProductsRecord::getName)))
                .toList();
    }

    public static Product add(UnitOfWork work, ProductDetails details) {
        work.locks().tenantShared();
        ClubProductsRecord row = row(details);
        row.setId(Ids.next());
        row.setAvailable(requireNonNullElse(details.available(), true));
        work.insert(row);
        announce(work, ClubAuditAction.PRODUCT_ADDED, row.getId());
        return describe(row);
    }

    /** Without {@code available}, which the bar may change at any moment. */
    static ProductDetails details(UnitOfWork work, UUID id) {
        Product product = work.sql()
                .fetchOptional(CLUB_PRODUCTS, CLUB_PRODUCTS.ID.eq(id))
                .map(Products::describe)
                .orElseThrow(Refusal::notFound);
        return new ProductDetails(
                product.name(),
                product.category(),
                product.priceCents(),
                requireNonNullElse(product.minAge(), 0),
                product.requiresAgeVerification(),
                null,
                product.description());
    }

    static Product change(UnitOfWork work, UUID id, ProductDetails details) {
        ClubProductsRecord changed = row(details);
        Optional.ofNullable(details.available()).ifPresent(changed::setAvailable);
        return store(work, id, changed);
    }

    static Product setAvailable(UnitOfWork work, UUID id, boolean available) {
        var changed = new ClubProductsRecord();
        changed.setAvailable(available);
        return store(work, id, changed);
    }

    /** Null removes it. */
    static Product setPicture(UnitOfWork work, UUID id, @Nullable Binary upload) {
        byte[] jpeg = upload == null ? null : PictureScaler.toJpeg(upload.bytes(), MAX_EDGE);
        var changed = new ClubProductsRecord();
        changed.setPictureVersion(jpeg == null ? null : Ids.next());
        Product product = store(work, id, changed);
        work.sql()
                .deleteFrom(CLUB_PRODUCT_PICTURES)
                .where(CLUB_PRODUCT_PICTURES.PRODUCT_ID.eq(id))
                .execute();
        if (jpeg != null) {
            work.insert(new ClubProductPicturesRecord(id, work.tenantId(), jpeg));
        }
        return product;
    }

    static Binary picture(UnitOfWork work, UUID id) {
        return work.sql()
                .fetchOptional(CLUB_PRODUCT_PICTURES, CLUB_PRODUCT_PICTURES.PRODUCT_ID.eq(id))
                .map(row -> new Binary("image/jpeg", row.getJpeg()))
                .orElseThrow(Refusal::notFound);
    }

    static None delete(UnitOfWork work, UUID id) {
        OrderSteps.lock(work);
        if (work.sql().deleteFrom(CLUB_PRODUCTS).where(CLUB_PRODUCTS.ID.eq(id)).execute() == 0) {
            throw Refusal.notFound();
        }
        announce(work, ClubAuditAction.PRODUCT_DELETED, id);
        return None.NONE;
    }

    static Product describe(ClubProductsRecord row) {
        return new Product(
                row.getId(),
                row.getName(),
                row.getCategory(),
                row.getPriceCents(),
                row.getMinAge() == 0 ? null : row.getMinAge(),
                row.getNeedsVerifiedAge(),
                row.getAvailable(),
                row.getDescription(),
                Objects.toString(row.getPictureVersion(), null));
    }

    private static ClubProductsRecord row(ProductDetails details) {
        Category category = details.category();
        int minAge = requireNonNullElse(details.minAge(), category.leastAge());
        boolean needsId = requireNonNullElse(details.requiresAgeVerification(), category.needsId());
        if (minAge < category.leastAge()) {
            throw Refusal.invalid("minAge", Expectation.AT_LEAST, category.leastAge());
        }
        if (category.needsId() && !needsId) {
            throw Refusal.invalid("requiresAgeVerification", "must be true for " + StoredEnums.text(category));
        }
        var row = new ClubProductsRecord();
        row.setName(TypedText.name(details.name(), "name"));
        row.setCategory(category);
        row.setPriceCents(details.priceCents());
        row.setMinAge(minAge);
        row.setNeedsVerifiedAge(needsId);
        row.setDescription(TypedText.orNull(details.description()));
        return row;
    }

    private static Product store(UnitOfWork work, UUID id, ClubProductsRecord changed) {
        work.locks().tenantShared();
        ClubProductsRecord row = work.sql()
                .update(CLUB_PRODUCTS)
                .set(changed)
                .where(CLUB_PRODUCTS.ID.eq(id))
                .returning()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        announce(work, ClubAuditAction.PRODUCT_CHANGED, id);
        return describe(row);
    }

    private static void announce(UnitOfWork work, AuditAction action, UUID id) {
        work.audit(action, id);
        work.afterCommit().announce(Topic.membersOf(work.tenantId()), ClubLiveEvent.PRODUCT_CHANGED, id);
        work.afterCommit().announce(Topic.stationsOf(work.tenantId()), ClubLiveEvent.PRODUCT_CHANGED, id);
    }
}
