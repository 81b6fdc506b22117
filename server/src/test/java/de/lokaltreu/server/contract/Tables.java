package de.lokaltreu.server.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Looks at every table of a database, whatever later migrations add. */
public record Tables(DSLContext sql) {
    List<String> all() {
        return sql.fetch(
                        "SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition")
                .getValues(0, String.class);
    }

    public List<String> ofTenants() {
        return all().stream()
                .filter(table -> columns(table, "%").contains("tenant_id"))
                .toList();
    }

    private List<String> columns(String table, String type) {
        return sql.fetch(
                        "SELECT column_name FROM information_schema.columns WHERE table_schema = 'public' AND table_name = ? AND data_type LIKE ?",
                        table,
                        type)
                .getValues(0, String.class);
    }

    /** Every UUID in a tenant's rows, but only the first of each column of the logs, whose rows are all of one kind. */
    Set<UUID> idsOf(UUID tenantId) {
        Set<UUID> ids = new TreeSet<>();
        for (String table : ofTenants()) {
            for (String column : columns(table, "uuid")) {
                sql.fetch(
                                "SELECT {0} FROM {1} WHERE tenant_id = {2} AND {0} IS NOT NULL"
                                        + (Set.of("audit_entries", "notices").contains(table) ? " LIMIT 1" : ""),
                                DSL.name(column),
                                DSL.name(table),
                                DSL.val(tenantId))
                        .forEach(row -> ids.add(row.get(0, UUID.class)));
            }
        }
        return ids;
    }

    /** The rows of all tables, as text, but for the traces that a refusal is meant to leave. */
    public Map<String, List<String>> content() {
        Map<String, List<String>> content = new TreeMap<>();
        all().forEach(table -> content.put(table, new ArrayList<>()));
        String everyRow = content.keySet().stream()
                .map(table -> "SELECT '" + table + "', (to_jsonb(t) - 'last_seen_at')::text FROM " + table + " t"
                        + (table.equals("audit_entries") ? " WHERE result = 'ok'" : ""))
                .collect(Collectors.joining(" UNION ALL ", "", " ORDER BY 2"));
        sql.fetch(everyRow).forEach(row -> content.get(row.get(0, String.class)).add(row.get(1, String.class)));
        return content;
    }
}
