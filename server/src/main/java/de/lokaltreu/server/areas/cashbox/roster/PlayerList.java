package de.lokaltreu.server.areas.cashbox.roster;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;

import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.cashbox.players.PlayerAccount;
import de.lokaltreu.api.cashbox.players.PlayerQuery;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Ledger;
import de.lokaltreu.server.areas.cashbox.books.Payments;
import de.lokaltreu.server.areas.cashbox.books.Settlement;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.areas.cashbox.teams.GiroCode;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import de.lokaltreu.server.schema.tables.records.CashTeamsRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Players with what their entries come to. */
public final class PlayerList {

    private PlayerList() {}

    public static List<Player> all(UnitOfWork work, PlayerQuery query) {
        Comparator<Player> byName = NameOrder.by(Player::name);
        return describe(work, DSL.noCondition(), CurrentTeam.actorIsAdmin(work)).stream()
                .sorted(
                        Boolean.TRUE.equals(query.byBalance())
                                ? Comparator.comparingLong(Player::balanceCents).thenComparing(byName)
                                : byName)
                .toList();
    }

    static Player one(UnitOfWork work, UUID id) {
        return one(work, id, CurrentTeam.actorIsAdmin(work));
    }

    static Player one(UnitOfWork work, UUID id, boolean withContact) {
        return describe(work, CASH_PLAYERS.ID.eq(id), withContact).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    static PlayerAccount account(UnitOfWork work, UUID id) {
        Player player = one(work, id);
        CashTeamsRecord team = CurrentTeam.read(work);
        Settlement settlement = Settlement.of(work, List.of(id));
        boolean canPay = player.balanceCents() < 0 && team.getIban() != null;
        return new PlayerAccount(
                player,
                EntryList.describe(work, settlement.openItems(id), settlement),
                settlement.creditOf(id),
                Payments.pending(work, CASH_PENDING_PAYMENTS.PLAYER_ID.eq(id)),
                canPay
                        ? GiroCode.of(
                                team.getHolder(),
                                team.getIban(),
                                -player.balanceCents(),
                                Players.get(work, id).getReference(),
                                player.name())
                        : null);
    }

    private static List<Player> describe(UnitOfWork work, Condition wanted, boolean withContact) {
        work.planEachQuery();
        Map<UUID, String> labels = PlayerLabels.of(work);
        Field<Long> balance = Ledger.sum(CASH_ENTRIES.BALANCE_CENTS, DSL.noCondition());
        Field<Long> charged =
                Ledger.sum(CASH_ENTRIES.BALANCE_CENTS.neg(), Ledger.COUNTS.and(CASH_ENTRIES.BALANCE_CENTS.lt(0)));
        return work.sql()
                .select(CASH_PLAYERS, balance, charged)
                .from(CASH_PLAYERS)
                .leftJoin(CASH_ENTRIES)
                .on(CASH_ENTRIES.PLAYER_ID.eq(CASH_PLAYERS.ID))
                .where(wanted)
                .groupBy(CASH_PLAYERS.ID)
                .fetch(row -> {
                    CashPlayersRecord player = row.value1();
                    long unpaid = Math.max(0, -row.value2());
                    return new Player(
                            player.getId(),
                            player.getName(),
                            labels.getOrDefault(player.getId(), player.getName()),
                            row.value2(),
                            row.value3() - unpaid,
                            unpaid,
                            player.getActive(),
                            player.getAnonymous(),
                            player.getNickname(),
                            player.getMemberId(),
                            Objects.toString(player.getPhotoVersion(), null),
                            withContact ? player.getEmail() : null,
                            withContact ? player.getPhone() : null,
                            withContact ? player.getNotes() : null);
                });
    }
}
