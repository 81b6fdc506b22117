package de.lokaltreu.server.areas.cashbox.players;

import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;

import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Tells players of one name apart: by their nicknames, or else by the order in which they were added. */
public final class PlayerLabels {

    private PlayerLabels() {}

    public static Map<UUID, String> of(UnitOfWork work) {
        Map<UUID, String> labels = new HashMap<>();
        work
                .sql()
                .select(CASH_PLAYERS.ID, CASH_PLAYERS.NAME, CASH_PLAYERS.NICKNAME)
                .from(CASH_PLAYERS)
                .orderBy(CASH_PLAYERS.ID)
                .fetchInto(CASH_PLAYERS)
                .stream()
                .collect(Collectors.groupingBy(player -> player.getName().toLowerCase(Locale.ROOT)))
                .values()
                .forEach(
                        namesakes -> namesakes.forEach(player -> labels.put(player.getId(), label(player, namesakes))));
        return labels;
    }

    private static String label(CashPlayersRecord player, List<CashPlayersRecord> namesakes) {
        if (namesakes.size() == 1) {
            return player.getName();
        }
        String nickname = player.getNickname();
        boolean telling = nickname != null
                && namesakes.stream()
                                .filter(other -> nickname.equalsIgnoreCase(other.getNickname()))
                                .count()
                        == 1;
        return "%s (%s)"
                .formatted(player.getName(), telling ? nickname : String.valueOf(namesakes.indexOf(player) + 1));
    }
}
