package de.lokaltreu.server.platform.routing;

import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The place in a list, newest first, after which the next page starts. */
public record Cursor(Instant at, UUID id) {
    public static final int PAGE_SIZE = 100;

    private static final Pattern SHAPE = Pattern.compile("(\\d{1,14})_(.+)");

    /** The rows after the cursor; all rows without one. */
    public static Condition after(@Nullable String cursor, Field<Instant> at, Field<UUID> id) {
        if (cursor == null) {
            return DSL.noCondition();
        }
        Matcher parts = SHAPE.matcher(cursor);
        Optional<UUID> lastId = parts.matches() ? Ids.parse(parts.group(2)) : Optional.empty();
        if (lastId.isEmpty()) {
            throw Refusal.invalid("cursor", "must be the next of an earlier page");
        }
        return DSL.row(at, id).lt(Instant.ofEpochMilli(Long.parseLong(parts.group(1))), lastId.get());
    }

    /** Makes a page of up to {@link #PAGE_SIZE} + 1 fetched rows. The extra one only shows that more follow. */
    public static <T> Page<T> page(List<T> fetched, Function<T, Cursor> place) {
        if (fetched.size() <= PAGE_SIZE) {
            return Page.whole(fetched);
        }
        Cursor last = place.apply(fetched.get(PAGE_SIZE - 1));
        return new Page<>(fetched.subList(0, PAGE_SIZE), last.at().toEpochMilli() + "_" + last.id());
    }
}
