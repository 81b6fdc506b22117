package de.lokaltreu.server.areas.community.overview;

import static de.lokaltreu.server.schema.Tables.APPLICATIONS;
import static de.lokaltreu.server.schema.Tables.INVITES;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.audit.AuditDetail;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.AuditEntriesRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.impl.DSL;

/** Names the applicant or the campaign code of an entry. The log itself keeps only ids, since it outlives an erasure. */
public final class CommunityInAuditLog {
    private CommunityInAuditLog() {}

    public static Map<UUID, List<AuditDetail>> detailsOf(UnitOfWork work, List<AuditEntriesRecord> all) {
        List<AuditEntriesRecord> entries = all.stream()
                .filter(entry ->
                        entry.getTargetId() != null && entry.getAction().startsWith("community."))
                .toList();
        if (entries.isEmpty()) {
            return Map.of();
        }
        UUID[] targets = entries.stream().map(AuditEntriesRecord::getTargetId).toArray(UUID[]::new);
        Map<UUID, AuditDetail> byTarget = work.sql()
                .select(APPLICATIONS.ID, DSL.inline("applicant"), MEMBERS.DISPLAY_NAME)
                .from(APPLICATIONS)
                .join(MEMBERS)
                .on(MEMBERS.ID.eq(APPLICATIONS.APPLICANT_ID))
                .where(APPLICATIONS.ID.eq(DSL.any(targets)))
                .unionAll(DSL.select(INVITES.ID, DSL.inline("campaignCode"), INVITES.CODE)
                        .from(INVITES)
                        .where(INVITES.ID.eq(DSL.any(targets)), INVITES.CAMPAIGN.isTrue()))
                .fetchMap(APPLICATIONS.ID, row -> new AuditDetail(row.value2(), null, row.value3()));
        return entries.stream()
                .filter(entry -> byTarget.containsKey(entry.getTargetId()))
                .collect(Collectors.toMap(
                        AuditEntriesRecord::getId,
                        entry -> List.of(requireNonNull(byTarget.get(entry.getTargetId())))));
    }
}
