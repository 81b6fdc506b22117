package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;

import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.ImportLimit;
import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** The team's players during an import, with those that it brings. */
final class ImportRoster {

    private final UnitOfWork work;
    private final ImportFindings findings;
    private final UUID importId;
    private final Set<UUID> reversedImports;
    private final KnownTexts names = new KnownTexts();
    private final Map<UUID, CashPlayersRecord> stored;
    private final List<CashPlayersRecord> created = new ArrayList<>();
    private final Map<UUID, CashPlayersRecord> byAlias = new HashMap<>();
    private final Map<UUID, List<CashPlayersRecord>> byPresentName = new HashMap<>();
    private final Map<UUID, CashPlayersRecord> chosen = new HashMap<>();
    private final Set<UUID> withOldId = new HashSet<>();

    ImportRoster(
            UnitOfWork work,
            ImportFindings findings,
            UUID importId,
            Set<UUID> reversedImports,
            List<ImportChoices.NameChoice> choices) {
        this.work = work;
        this.findings = findings;
        this.importId = importId;
        this.reversedImports = reversedImports;
        stored = work.sql().fetch(CASH_PLAYERS).intoMap(CASH_PLAYERS.ID);
        for (CashPlayersRecord player : stored.values()) {
            UUID name = KnownTexts.hashAsWritten(player.getName());
            names.know(player.getName(), name);
            byPresentName.computeIfAbsent(name, unused -> new ArrayList<>()).add(player);
            for (UUID alias : player.getKnownAs()) {
                names.know(alias);
                byAlias.putIfAbsent(alias, player);
            }
        }
        for (ImportChoices.NameChoice choice : choices) {
            chosen.put(
                    KnownTexts.hashAsWritten(TableRow.tidy(choice.name())),
                    Optional.ofNullable(stored.get(choice.playerId()))
                            .orElseThrow(() -> Refusal.invalid(ImportChoices.PART, "must name players of the team")));
        }
    }

    String nameOf(UUID playerId) {
        return Optional.ofNullable(stored.get(playerId))
                .or(() -> created.stream()
                        .filter(player -> player.getId().equals(playerId))
                        .findFirst())
                .orElseThrow()
                .getName();
    }

    /** A player is created where there is none. */
    CashPlayersRecord named(String name, ImportFindings.Spot spot) {
        UUID alias = names.hashOf(name);
        return meet(find(alias, name, spot).orElseGet(() -> create(name, spot)), alias);
    }

    /** By the id that another program had for them, which outlasts a new name there. */
    CashPlayersRecord withCashboxId(String id, String name, ImportFindings.Spot spot) {
        UUID oldId = Spelling.hash("cashbox", id);
        CashPlayersRecord known = byAlias.get(oldId);
        CashPlayersRecord player = known == null ? named(name, spot) : meet(known, names.hashOf(name));
        if (known == null && !withOldId.add(player.getId())) {
            findings.warn(spot, FileNote.Cause.SAME_NAME, name);
        }
        return meet(player, oldId);
    }

    /** Two of one name stay two, since each entry says whose it is. */
    CashPlayersRecord withBalanceUpId(String id, String name, ImportFindings.Spot spot) {
        UUID oldId = Spelling.hash("balanceup", id);
        UUID alias = names.hashOf(name);
        CashPlayersRecord player = Optional.ofNullable(byAlias.get(oldId))
                .or(() -> find(alias, name, spot).filter(found -> !withOldId.contains(found.getId())))
                .orElseGet(() -> create(name, spot));
        withOldId.add(player.getId());
        return meet(meet(player, alias), oldId);
    }

    void endFile() {
        names.endFile();
    }

    boolean isNew(CashPlayersRecord player) {
        return !stored.containsKey(player.getId());
    }

    /** Whether this import has created the player, or brought them back after another's reversal. */
    boolean brings(CashPlayersRecord player) {
        return importId.equals(player.getImportId());
    }

    List<CashPlayersRecord> all() {
        return Stream.concat(stored.values().stream(), created.stream()).toList();
    }

    void write() {
        BulkInsert.of(work, created);
        stored.values().stream()
                .filter(CashPlayersRecord::changed)
                .forEach(player -> work.sql()
                        .update(CASH_PLAYERS)
                        .set(player)
                        .where(CASH_PLAYERS.ID.eq(player.getId()))
                        .execute());
    }

    private Optional<CashPlayersRecord> find(UUID alias, String name, ImportFindings.Spot spot) {
        if (chosen.containsKey(alias) && !byAlias.containsKey(alias)) {
            return Optional.of(chosen.get(alias));
        }
        List<CashPlayersRecord> fitting =
                byAlias.containsKey(alias) ? List.of(byAlias.get(alias)) : byPresentName.getOrDefault(alias, List.of());
        if (fitting.size() > 1) {
            throw spot.fault(FileNote.Cause.AMBIGUOUS_NAME, name);
        }
        if (!fitting.isEmpty()
                && !fitting.get(0).getAnonymous()
                && !fitting.get(0).getName().equalsIgnoreCase(name)) {
            findings.warn(
                    spot, FileNote.Cause.OTHER_SPELLING, name, fitting.get(0).getName());
        }
        return fitting.stream().findFirst();
    }

    private CashPlayersRecord create(String name, ImportFindings.Spot spot) {
        if (name.contains("?") || name.contains("\uFFFD")) {
            findings.warn(spot, FileNote.Cause.LOST_LETTERS, name);
        }
        CashPlayersRecord player = Players.draft(work, name);
        player.setImportId(importId);
        created.add(player);
        ImportLimit.NEW_PLAYERS.check(created.size(), spot);
        return player;
    }

    private CashPlayersRecord meet(CashPlayersRecord player, UUID alias) {
        if (byAlias.putIfAbsent(alias, player) == null) {
            player.setKnownAs(Stream.concat(Stream.of(player.getKnownAs()), Stream.of(alias))
                    .toArray(UUID[]::new));
        }
        if (player.getImportId() != null && reversedImports.contains(player.getImportId())) {
            player.setImportId(importId);
            player.setActive(true);
        }
        return player;
    }
}
