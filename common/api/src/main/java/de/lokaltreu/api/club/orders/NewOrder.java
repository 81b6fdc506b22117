package de.lokaltreu.api.club.orders;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Without a table, the order is picked up by its number. The last three fields are a waiter's.
 *
 * @param pass of the guest whom a waiter orders for, whose age then counts
 * @param confirmedAge for people without an account, the age that the waiter has made sure of
 * @param asWaiter for an admin, who otherwise orders as a guest
 */
public record NewOrder(
        List<Item> items,
        @Text(min = 0, max = 20) @Nullable String table,
        @Nullable PaymentWish payment,
        @Text(max = 500) @Nullable String pass,
        @Between(min = 0, max = 99) @Nullable Integer confirmedAge,
        @Nullable Boolean asWaiter) {
    public static final int MAX_ITEMS = 30;

    public record Item(
            UUID productId, @Between(min = 1, max = 50) int quantity) {}
}
