package de.lokaltreu.server.areas.cashbox.dues;

import static de.lokaltreu.server.schema.Tables.CASH_DUES;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_EXEMPTIONS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.dues.Due;
import de.lokaltreu.api.cashbox.dues.DueChange;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.DueShares;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.dues.ShareChange;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.cashbox.books.Charges;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Reversals;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashDuesRecord;
import de.lokaltreu.server.schema.tables.records.CashExemptionsRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;

/** Sets dues, and keeps who owes a share of them. */
public final class Dues {

    public static final String EXEMPTED = "Befreit";

    private Dues() {}

    public static void addTo(Endpoints endpoints) {
        endpoints.add(
                DueRoutes.LIST,
                call -> Page.whole(call.sql()
                        .selectFrom(CASH_DUES)
                        .orderBy(CASH_DUES.DAY.desc(), CASH_DUES.ID.desc())
                        .fetch(Dues::describe)));
        endpoints.add(DueRoutes.ADD, (call, wanted) -> add(call.work(), wanted));
        endpoints.add(DueRoutes.ONE, call -> show(call.work(), call.id()));
        endpoints.addWithPatch(
                DueRoutes.CHANGE,
                call -> details(call.work(), call.id()),
                (call, wanted) -> change(call.work(), call.id(), wanted));
        endpoints.add(DueRoutes.SET_SHARE, (call, wanted) -> setShare(call.work(), call.id(), wanted));
    }

    public static DueShares add(UnitOfWork work, NewDue wanted) {
        CurrentTeam.edit(work);
        List<UUID> exempt = Players.requireAll(work, requireNonNullElse(wanted.exempt(), List.of()));
        List<UUID> players = wanted.playerIds() == null
                ? work.sql().fetch(CASH_PLAYERS, CASH_PLAYERS.ACTIVE.isTrue()).getValues(CASH_PLAYERS.ID)
                : Players.requireAll(work, wanted.playerIds());
        var due = new CashDuesRecord(
                Ids.next(),
                work.tenantId(),
                TypedText.name(wanted.name(), "name"),
                wanted.cents(),
                Ledger.openDayOf(work, wanted.day()),
                false,
                null,
                null);
        work.insert(due);
        BulkInsert.of(
                work,
                exempt.stream()
                        .map(player -> new CashExemptionsRecord(due.getId(), player, work.tenantId(), null))
                        .toList());
        bookShares(
                work,
                due,
                players.stream().filter(player -> !exempt.contains(player)).toList());
        return changed(work, due.getId());
    }

    private static DueChange details(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        Due due = show(work, id).due();
        return new DueChange(due.name(), due.archived());
    }

    private static DueShares change(UnitOfWork work, UUID id, DueChange wanted) {
        CurrentTeam.edit(work);
        work.sql()
                .update(CASH_DUES)
                .set(CASH_DUES.NAME, TypedText.name(wanted.name(), "name"))
                .set(CASH_DUES.ARCHIVED, wanted.archived())
                .where(CASH_DUES.ID.eq(id))
                .execute();
        return changed(work, id);
    }

    private static DueShares setShare(UnitOfWork work, UUID id, ShareChange wanted) {
        CurrentTeam.edit(work);
        CashDuesRecord due = get(work, id);
        UUID player = Players.get(work, wanted.playerId()).getId();
        Condition share = CASH_ENTRIES.DUE_ID.eq(id).and(CASH_ENTRIES.PLAYER_ID.eq(player));
        work.sql()
                .deleteFrom(CASH_EXEMPTIONS)
                .where(CASH_EXEMPTIONS.DUE_ID.eq(id), CASH_EXEMPTIONS.PLAYER_ID.eq(player))
                .execute();
        if (wanted.exempt()) {
            work.insert(new CashExemptionsRecord(id, player, work.tenantId(), null));
            Charges.tellOfReversal(work, share);
            Reversals.of(work, share, EXEMPTED).write();
        } else if (!work.sql().fetchExists(CASH_ENTRIES, share, Ledger.COUNTS)) {
            bookShares(work, due, List.of(player));
        }
        return changed(work, id);
    }

    private static void bookShares(UnitOfWork work, CashDuesRecord due, List<UUID> players) {
        var ledger = new Ledger(work);
        players.forEach(player -> ledger.ofPlayer(EntryKind.DUE, due.getDay(), player, -due.getCents(), due.getName())
                .setDueId(due.getId()));
        ledger.write();
        Charges.tellPlayers(work, ledger);
    }

    private static DueShares changed(UnitOfWork work, UUID id) {
        work.audit(CashboxAuditAction.DUE_CHANGED, id);
        return show(work, id);
    }

    private static DueShares show(UnitOfWork work, UUID id) {
        Due due = describe(get(work, id));
        Map<UUID, String> names = PlayerLabels.of(work);
        Stream<DueShares.DueShare> owing = EntryList.all(
                        work, CASH_ENTRIES.DUE_ID.eq(id).and(Ledger.COUNTS))
                .stream()
                .map(entry -> new DueShares.DueShare(
                        requireNonNull(entry.playerId()), requireNonNullElse(entry.playerName(), ""), false, entry));
        Stream<DueShares.DueShare> exempt = work.sql().fetch(CASH_EXEMPTIONS, CASH_EXEMPTIONS.DUE_ID.eq(id)).stream()
                .map(row -> new DueShares.DueShare(
                        row.getPlayerId(), names.getOrDefault(row.getPlayerId(), ""), true, null));
        return new DueShares(
                due,
                Stream.concat(owing, exempt)
                        .sorted(NameOrder.by(DueShares.DueShare::playerName))
                        .toList());
    }

    private static CashDuesRecord get(UnitOfWork work, UUID id) {
        return work.sql().fetchOptional(CASH_DUES, CASH_DUES.ID.eq(id)).orElseThrow(Refusal::notFound);
    }

    private static Due describe(CashDuesRecord row) {
        return new Due(row.getId(), row.getName(), row.getCents(), row.getDay(), row.getArchived());
    }
}
