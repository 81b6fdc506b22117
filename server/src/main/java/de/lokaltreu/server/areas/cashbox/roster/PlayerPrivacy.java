package de.lokaltreu.server.areas.cashbox.roster;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxLiveEvent;
import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.players.Player;
import de.lokaltreu.api.members.NamePatterns;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The cash box's part in downloads and erasures. The books are the team's, so a member who leaves only loses the link to their player. */
public final class PlayerPrivacy {

    record Download(
            Player player,
            List<BookEntry> entries,
            @Nullable String photoAsBase64Jpeg) {}

    /** Initials would be found in texts that mean something else. */
    private static final int SHORTEST_SOUGHT = 3;

    private PlayerPrivacy() {}

    public static Optional<Object> exportActor(UnitOfWork work) {
        return CurrentTeam.playerOfActor(work)
                .map(player -> new Download(
                        PlayerList.one(work, player.getId(), true),
                        EntryList.all(work, CASH_ENTRIES.PLAYER_ID.eq(player.getId())),
                        player.getPhotoVersion() == null
                                ? null
                                : Base64.getEncoder()
                                        .encodeToString(Players.photo(work, player.getId())
                                                .bytes())));
    }

    public static void eraseMember(UnitOfWork work, UUID memberId) {
        work.sql()
                .update(CASH_ENTRIES)
                .setNull(CASH_ENTRIES.BOOKED_BY)
                .where(CASH_ENTRIES.BOOKED_BY.eq(memberId))
                .execute();
        work.afterCommit().announce(Topic.membersOf(work.tenantId()), CashboxLiveEvent.CASHBOX_CHANGED, null);
    }

    /** Also in an archived team, since an erasure cannot wait for that to be opened. */
    static UUID anonymise(UnitOfWork work, UUID id) {
        CurrentTeam.lock(work);
        forget(work, Players.get(work, id).getId());
        work.audit(CashboxAuditAction.PLAYER_ANONYMISED, id);
        return id;
    }

    /** The name also goes from reasons and bank rows, where imports and people have written it. */
    public static void forget(UnitOfWork work, UUID id) {
        work.sql()
                .fetchOptional(CASH_PLAYERS, CASH_PLAYERS.ID.eq(id), CASH_PLAYERS.ANONYMOUS.isFalse())
                .ifPresent(player -> {
                    String alias =
                            "Anonym " + (1 + work.sql().fetchCount(CASH_PLAYERS, CASH_PLAYERS.ANONYMOUS.isTrue()));
                    if (player.getName().length() >= SHORTEST_SOUGHT) {
                        for (TableField<?, String> text : List.of(
                                CASH_ENTRIES.REASON,
                                CASH_PENDING_PAYMENTS.REASON,
                                CASH_BANK_ROWS.NAME,
                                CASH_BANK_ROWS.PURPOSE)) {
                            String name = NamePatterns.asWords(player.getName());
                            work.sql()
                                    .update(requireNonNull(text.getTable()))
                                    .set(text, DSL.regexpReplaceAll(text, name, alias))
                                    .where(text.likeRegex(name))
                                    .execute();
                        }
                        Notices.replaceWords(
                                work,
                                NamePatterns.asWords(player.getName()),
                                alias,
                                NoticeKind.CHARGED_FOR,
                                NoticeKind.CHARGE_REVERSED,
                                NoticeKind.DEBT_REMINDER,
                                NoticeKind.DEBT_REMINDER_WITH_IBAN);
                    }
                    work.sql()
                            .update(CASH_BANK_ROWS)
                            .set(CASH_BANK_ROWS.NAME, alias)
                            .set(CASH_BANK_ROWS.PURPOSE, "")
                            .where(CASH_BANK_ROWS
                                    .ENTRY_ID
                                    .in(DSL.select(CASH_ENTRIES.ID)
                                            .from(CASH_ENTRIES)
                                            .where(CASH_ENTRIES.PLAYER_ID.eq(id)))
                                    .or(CASH_BANK_ROWS.ID.in(DSL.select(CASH_ENTRIES.BANK_ROW_ID)
                                            .from(CASH_ENTRIES)
                                            .where(CASH_ENTRIES.PLAYER_ID.eq(id)))))
                            .execute();
                    work.sql()
                            .deleteFrom(CASH_PHOTOS)
                            .where(CASH_PHOTOS.PLAYER_ID.eq(id))
                            .execute();
                    work.sql()
                            .update(CASH_PLAYERS)
                            .set(new CashPlayersRecord(
                                    id,
                                    work.tenantId(),
                                    alias,
                                    null,
                                    null,
                                    null,
                                    null,
                                    false,
                                    true,
                                    player.getReference(),
                                    null,
                                    null,
                                    null,
                                    player.getKnownAs()))
                            .where(CASH_PLAYERS.ID.eq(id))
                            .execute();
                });
    }
}
