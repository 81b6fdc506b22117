package de.lokaltreu.api.cashbox.imports;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.wire.FileNote;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do.
 *
 * @param id absent for a preview, and where nothing changed
 * @param added rows that were new
 * @param settled known items that have been paid, waived or withdrawn since
 * @param known rows that changed nothing
 * @param players all of the team's, by name. After an import, the stored sums have been checked against these
 * @param cashCents afterwards
 */
public record ImportResult(
        @Nullable UUID id,
        int added,
        int settled,
        int known,
        List<ReadFile> files,
        List<ImportedPlayer> players,
        long cashBeforeCents,
        long cashCents,
        long owedCents,
        List<FoundReason> reasons,
        List<StoredBalance> differences,
        List<FileNote> warnings,
        List<WithdrawnRow> withdrawn) {
    /** Open rows that the newest unfiltered export lacks, and that therefore are no longer owed, unless they are kept. */
    public record WithdrawnRow(
            UUID key, LocalDate day, String playerName, String reason, int cents, int rows, boolean kept) {}

    public record ReadFile(String name, Layout layout, int rows) {}

    public enum Layout {
        @JsonProperty("cashbox_dues")
        CASHBOX_DUES,
        @JsonProperty("cashbox_punishments")
        CASHBOX_PUNISHMENTS,
        @JsonProperty("cashbox_transactions")
        CASHBOX_TRANSACTIONS,
        @JsonProperty("balanceup")
        BALANCEUP,
        @JsonProperty("players")
        PLAYERS
    }

    public record ImportedPlayer(String name, long balanceCents, long beforeCents, boolean created) {}

    /** {@code mayBeCredit} marks those to ask about. A choice holds for new rows; known ones stay what they are. */
    public record FoundReason(String reason, ReasonClass as, int rows, int openRows, boolean mayBeCredit) {}

    /** A balance that balanceUp has stored, and that its entries do not come to. */
    public record StoredBalance(String oldId, String name, long storedCents, long entriesCents, boolean adjusted) {}
}
