package de.lokaltreu.server.platform.db;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Query;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.TableRecord;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * A statement of the counter's path, rendered once. Several travel to the database together; see {@link Transaction#ask}.
 *
 * @param rowsOf the table whose columns it returns, all of them and in their order; null where nothing is read
 */
public record Prepared<R extends Record>(
        String sql, @Nullable Table<R> rowsOf) {
    private static final DSLContext RENDERER = DSL.using(SQLDialect.POSTGRES);
    private static final Map<List<Object>, Prepared<Record>> INSERTS = new ConcurrentHashMap<>();

    /** Each {@link #value} is filled in when it runs, in the order of the text. Constants must be inline. */
    public static <R extends Record> Prepared<R> reading(Table<R> table, Query query) {
        return new Prepared<>(RENDERER.render(query), table);
    }

    public static Prepared<Record> doing(Query query) {
        return new Prepared<>(RENDERER.render(query), null);
    }

    public static <T> Field<T> value(Field<T> like) {
        return DSL.field("?", like.getDataType());
    }

    /** Inserts the columns that are set, which are the bits of {@code columns}. */
    static Prepared<Record> insertOf(TableRecord<?> row, long columns) {
        return INSERTS.computeIfAbsent(List.of(row.getClass(), columns), unused -> {
            List<Field<?>> fields = IntStream.range(0, row.size())
                    .filter(column -> (columns >> column & 1) == 1)
                    .<Field<?>>mapToObj(row::field)
                    .toList();
            return doing(DSL.insertInto(row.getTable(), fields)
                    .values(fields.stream().map(Prepared::value).toList()));
        });
    }
}
