package de.lokaltreu.server.areas.club.orders;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDER_LINES;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCTS;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.YouthProtection;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubOrdersRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.impl.DSL;

/** Whether orders may still be served. Since they were placed, a date of birth or a product may have been corrected, or the curfew begun. */
final class ServingChecks {
    private ServingChecks() {}

    /** By order id. Those that may be served are absent. */
    static Map<UUID, ErrorCode> refusals(UnitOfWork work, List<ClubOrdersRecord> orders) {
        Map<UUID, UUID> guestOfOrder = orders.stream()
                .filter(order -> order.getGuestId() != null && OrderList.UNDER_WAY.contains(order.getStatus()))
                .collect(Collectors.toMap(ClubOrdersRecord::getId, ClubOrdersRecord::getGuestId));
        if (guestOfOrder.isEmpty()) {
            return Map.of();
        }
        Map<UUID, GuestStatus> guests =
                GuestStatuses.all(
                                work,
                                CLUB_GUESTS.ID.eq(DSL.any(guestOfOrder.values().toArray(UUID[]::new))))
                        .stream()
                        .collect(Collectors.toMap(GuestStatus::id, guest -> guest));
        Map<UUID, ErrorCode> refusals = new HashMap<>();
        work.sql()
                .select(
                        CLUB_ORDER_LINES.ORDER_ID,
                        DSL.greatest(CLUB_ORDER_LINES.MIN_AGE, CLUB_PRODUCTS.MIN_AGE),
                        CLUB_ORDER_LINES.NEEDS_VERIFIED_AGE,
                        CLUB_PRODUCTS.NEEDS_VERIFIED_AGE)
                .from(CLUB_ORDER_LINES)
                .leftJoin(CLUB_PRODUCTS)
                .on(CLUB_PRODUCTS.ID.eq(CLUB_ORDER_LINES.PRODUCT_ID))
                .where(CLUB_ORDER_LINES.ORDER_ID.eq(
                        DSL.any(guestOfOrder.keySet().toArray(UUID[]::new))))
                .orderBy(CLUB_ORDER_LINES.POSITION)
                .forEach(line -> Optional.ofNullable(guests.get(guestOfOrder.get(line.value1())))
                        .flatMap(guest ->
                                refusal(guest, line.value2(), line.value3() || Boolean.TRUE.equals(line.value4())))
                        .ifPresent(refusal -> refusals.putIfAbsent(line.value1(), refusal)));
        return refusals;
    }

    /** A minor who has to go may still take her water. */
    private static Optional<ErrorCode> refusal(GuestStatus guest, int minAge, boolean needsVerifiedAge) {
        boolean mustLeave =
                YouthProtection.mustLeave(guest) || YouthProtection.isPastCurfew(guest, guest.companion() != null);
        return guest.ageRefusal(minAge, needsVerifiedAge)
                .or(() -> minAge > 0 && mustLeave ? Optional.of(ClubError.GUEST_MUST_LEAVE) : Optional.empty());
    }
}
