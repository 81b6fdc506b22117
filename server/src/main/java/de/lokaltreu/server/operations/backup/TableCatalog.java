package de.lokaltreu.server.operations.backup;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.DSLContext;

/** Asks the database what there is to back up, so that a new table is included without being named anywhere. */
final class TableCatalog {
    private final DSLContext sql;

    TableCatalog(DSLContext sql) {
        this.sql = sql;
    }

    /** Each after the tables that it refers to. */
    List<BackupManifest.TableDump> tables() {
        List<String> names = sql.fetch("""
                SELECT relname FROM pg_class
                WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition
                  AND relname <> 'flyway_schema_history' AND obj_description(oid, 'pg_class') IS DISTINCT FROM 'fleeting'
                ORDER BY relname
                """).getValues(0, String.class);
        Set<String> ordered = new LinkedHashSet<>();
        names.forEach(name -> addAfterItsParents(name, ordered));
        return ordered.stream()
                .map(name -> new BackupManifest.TableDump(name, columnsOf(name)))
                .toList();
    }

    private void addAfterItsParents(String table, Set<String> ordered) {
        if (!ordered.contains(table)) {
            sql.fetch(
                            "SELECT confrelid::regclass::text FROM pg_constraint WHERE conrelid = ?::regclass AND contype = 'f' AND confrelid <> conrelid",
                            table)
                    .getValues(0, String.class)
                    .forEach(parent -> addAfterItsParents(parent, ordered));
            ordered.add(table);
        }
    }

    private List<String> columnsOf(String table) {
        return sql.fetch(
                        "SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum",
                        table)
                .getValues(0, String.class);
    }

    /** A number that moves, some seconds late, whenever a table of the backup is written to. It costs a request nothing. */
    long writes() {
        return sql.fetchSingle("""
                SELECT CASE WHEN current_setting('track_counts')::boolean THEN sum(n_tup_ins + n_tup_upd + n_tup_del)
                            ELSE extract(epoch FROM now()) END::bigint
                FROM pg_stat_user_tables
                WHERE relname <> 'clock_readings' AND obj_description(relid, 'pg_class') IS DISTINCT FROM 'fleeting'
                """).get(0, Long.class);
    }

    /** On disk, with its partitions and without its indexes. */
    long sizeOf(BackupManifest.TableDump table) {
        return sql.fetchSingle(
                        "SELECT pg_table_size(t) + (SELECT coalesce(sum(pg_table_size(inhrelid)), 0) FROM pg_inherits WHERE inhparent = t) FROM CAST(? AS regclass) t",
                        table.quotedName())
                .get(0, Long.class);
    }

    /** Drops foreign keys and plain indexes, and returns what makes them again. That is much quicker than keeping them up row by row. */
    List<String> dropWhatCanBeRebuilt() {
        var steps = sql.fetch("""
                SELECT 1, format('DROP INDEX %s', indexrelid::regclass), replace(pg_get_indexdef(indexrelid), ' ON ONLY ', ' ON ')
                FROM pg_index JOIN pg_class ON oid = indexrelid
                WHERE relnamespace = 'public'::regnamespace AND NOT indisunique AND NOT relispartition
                UNION ALL
                SELECT 2, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
                       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
                FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype = 'f' AND conparentid = 0
                ORDER BY 1, 2
                """);
        steps.getValues(1, String.class).forEach(sql::execute);
        return steps.getValues(2, String.class);
    }

    List<Instant> auditPartitions() {
        return sql.fetch(
                        "SELECT right(inhrelid::regclass::text, 8) FROM pg_inherits WHERE inhparent = 'audit_entries'::regclass")
                .map(week -> LocalDate.parse(week.get(0, String.class), DateTimeFormatter.BASIC_ISO_DATE)
                        .atStartOfDay(ZoneOffset.UTC)
                        .toInstant());
    }

    /** Sequences ignore snapshots, so each stands at or past any number in the rows. */
    Map<String, Long> sequences() {
        return sql.fetch(
                        "SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' AND last_value IS NOT NULL")
                .intoMap(row -> row.get(0, String.class), row -> row.get(1, Long.class));
    }
}
