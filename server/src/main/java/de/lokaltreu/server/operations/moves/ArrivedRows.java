package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.ForeignKey;
import org.jooq.QueryPart;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** Writes the rows of a file as the tenant in scope, and refuses what this server could not have stored itself. */
final class ArrivedRows {

    private static final int MOST_TEXT_BYTES_IN_A_ROW = 32 * 1024;

    /** Bad data, a broken constraint, row-level security, and a value that is too large or too deep. */
    private static final Pattern FAULT_OF_THE_DATA = Pattern.compile("(22|23|54)...|42501");

    private final UnitOfWork work;
    private final Map<String, String> inserts = new HashMap<>();
    private final List<Table<?>> tables;

    ArrivedRows(UnitOfWork work, List<Table<?>> tables, List<TenantManifest.Columns> inFile) {
        this.work = work;
        this.tables = tables;
        inFile.forEach(columns -> inserts.put(columns.table(), insertOf(columns)));
    }

    private String insertOf(TenantManifest.Columns columns) {
        Table<?> table = tables.stream()
                .filter(known -> known.getName().equals(columns.table()))
                .findFirst()
                .orElseThrow(() -> TenantFile.invalid("has a table that does not move with a tenant"));
        // An entry without its number would take one under a lock, and so hold up every tenant's counter.
        if (!columns.names().contains("tenant_id")
                || (table.equals(AUDIT_ENTRIES) && !columns.names().contains("number"))
                || Set.copyOf(columns.names()).size() < columns.names().size()
                || columns.names().stream().anyMatch(name -> table.field(DSL.name(name)) == null)) {
            throw TenantFile.invalid("has wrong columns in " + table.getName());
        }
        QueryPart names = DSL.list(columns.names().stream().map(DSL::name).toList());
        // Row-level security rules out COPY.
        return work.sql()
                        .render(DSL.sql(
                                "INSERT INTO {0} ({1}) SELECT {1} FROM json_populate_recordset(NULL::{0}, ",
                                table.getUnqualifiedName(), names))
                + "?::json)";
    }

    void insert(TenantFile.Batch batch) {
        String insert = Optional.ofNullable(inserts.get(batch.table()))
                .orElseThrow(() -> TenantFile.invalid("has rows that its manifest does not list"));
        try {
            work.sql().connection(connection -> {
                try (PreparedStatement statement = connection.prepareStatement(insert)) {
                    statement.setString(1, batch.rows());
                    statement.executeUpdate();
                }
            });
        } catch (DataAccessException failure) {
            if (FAULT_OF_THE_DATA.matcher(failure.sqlState()).matches()) {
                throw TenantFile.invalid(
                        "has rows in " + batch.table() + " that are malformed or belong to another tenant");
            }
            throw failure;
        }
    }

    void check() {
        for (Table<?> table : tables) {
            List<Condition> faults = new ArrayList<>();
            table.fieldStream().forEach(field -> faults.add(isOutOfRange(field)));
            table.getReferences().forEach(reference -> faults.add(pointsOutside(reference)));
            faults.add(textBytes(table).gt(MOST_TEXT_BYTES_IN_A_ROW));
            if (work.sql().fetchExists(table, DSL.or(faults))) {
                throw TenantFile.invalid("has rows in " + table.getName()
                        + " with impossible values, or that refer to another tenant's");
            }
            table.fieldStream()
                    .filter(field -> Set.of("png", "jpeg").contains(field.getName()))
                    .forEach(field -> checkPictures(table, field));
        }
    }

    private static <T> Condition isOutOfRange(Field<T> field) {
        Class<T> type = field.getType();
        if (type.isEnum()) {
            return field.notIn(List.of(type.getEnumConstants()));
        }
        return type == Instant.class || type == LocalDate.class
                ? DSL.condition("{0} NOT BETWEEN '1900-01-01' AND '3000-01-01'", field)
                : DSL.falseCondition();
    }

    /** A foreign key sees past row-level security, so the database would accept another tenant's row as a parent. */
    private static Condition pointsOutside(ForeignKey<?, ?> reference) {
        if (reference.getFields().stream().anyMatch(field -> field.getName().equals("tenant_id"))) {
            return DSL.falseCondition();
        }
        Table<?> parent = reference.getKey().getTable();
        return DSL.condition(
                "({0} IS NOT NULL AND NOT EXISTS (SELECT FROM {1} parent WHERE parent.{2} = {0} AND parent.tenant_id = current_tenant()))",
                reference.getFields().get(0),
                parent,
                reference.getKeyFields().get(0).getUnqualifiedName());
    }

    private static Field<Integer> textBytes(Table<?> table) {
        return table.fieldStream()
                .filter(field ->
                        field.getType() == String.class || field.getDataType().isArray())
                .map(field -> DSL.field("coalesce(octet_length({0}::text), 0)", Integer.class, field))
                .reduce(DSL.zero(), Field::plus);
    }

    private void checkPictures(Table<?> table, Field<?> column) {
        try (var pictures = work.sql().select(column).from(table).fetchSize(1).fetchLazy()) {
            for (Record picture : pictures) {
                if (!PictureScaler.isSmall(picture.get(0, byte[].class))) {
                    throw Refusal.of(CoreError.PICTURE_INVALID);
                }
            }
        } catch (Refusal unreadable) {
            throw TenantFile.invalid("has a picture in " + table.getName() + " that is damaged or too large");
        }
    }
}
