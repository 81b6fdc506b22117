package de.lokaltreu.server.areas.cashbox.roster;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static de.lokaltreu.server.schema.Tables.CASH_REMINDERS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.players.Debtor;
import de.lokaltreu.api.cashbox.players.NewReminders;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.messaging.mail.MailOutbox;
import de.lokaltreu.server.platform.messaging.mail.MailSetUp;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import de.lokaltreu.server.schema.tables.records.CashRemindersRecord;
import de.lokaltreu.server.schema.tables.records.CashTeamsRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Reminds debtors, each at most once a week. */
public record Reminders(MailSetUp mail) {
    private static final Duration PAUSE = Duration.ofDays(7);
    /** Nobody has confirmed a player's address, so a team must not become a way to mail strangers. */
    private static final int MOST_IN_A_WEEK = 200;

    private record Reminder(CashPlayersRecord player, Debtor debtor, NoticeKind kind, List<String> words) {}

    public Page<Debtor> debtors(UnitOfWork work) {
        return Page.whole(all(work).stream().map(Reminder::debtor).toList());
    }

    public Page<Debtor> send(UnitOfWork work, NewReminders wanted) {
        CurrentTeam.edit(work);
        Set<UUID> named = Set.copyOf(Players.requireAll(work, wanted.playerIds()));
        boolean shared = Boolean.TRUE.equals(wanted.shared());
        List<Reminder> due = all(work).stream()
                .filter(each -> named.contains(each.player().getId()))
                .filter(each -> shared
                        ? each.debtor().remindedAt() == null
                        : each.debtor().canBeSentOne())
                .toList();
        if (due.size() + recent(work).size() > MOST_IN_A_WEEK) {
            throw Refusal.retryAfter(CoreError.RATE_LIMITED, PAUSE);
        }
        for (Reminder each : due) {
            String[] words = each.words().toArray(String[]::new);
            if (!shared && each.debtor().byNotice()) {
                Notices.tell(work, each.player().getMemberId(), each.kind(), words);
            }
            if (!shared && each.debtor().byMail()) {
                MailOutbox.to(work, each.player().getEmail(), Notices.letter(each.kind(), words));
            }
            work.sql()
                    .insertInto(CASH_REMINDERS)
                    .set(new CashRemindersRecord(each.player().getId(), work.tenantId(), work.now()))
                    .onConflict(CASH_REMINDERS.PLAYER_ID)
                    .doUpdate()
                    .setAllToExcluded()
                    .execute();
        }
        if (!due.isEmpty()) {
            work.audit(CashboxAuditAction.DEBTORS_REMINDED, null);
        }
        return Page.whole(due.stream().map(Reminder::debtor).toList());
    }

    /** A payment that waits to be confirmed is taken as paid, and so is a due whose day has not come. */
    private List<Reminder> all(UnitOfWork work) {
        Map<UUID, Long> balances = new HashMap<>(EntryList.balances(work, CASH_ENTRIES.DAY.le(work.today())));
        work.sql()
                .fetch(CASH_PENDING_PAYMENTS, CASH_PENDING_PAYMENTS.TO_PLAYER_ID.isNull())
                .forEach(payment -> balances.merge(payment.getPlayerId(), (long) payment.getCents(), Long::sum));
        Map<UUID, Instant> reminded = recent(work);
        CashTeamsRecord team = CurrentTeam.read(work);
        Map<UUID, String> labels = PlayerLabels.of(work);
        boolean hasMail = mail.isSetUpFor(work);
        return work.sql().fetch(CASH_PLAYERS, CASH_PLAYERS.ANONYMOUS.isFalse()).stream()
                .filter(player -> balances.getOrDefault(player.getId(), 0L) < 0)
                .sorted(NameOrder.by(CashPlayersRecord::getName))
                .map(player -> {
                    long owed = -balances.getOrDefault(player.getId(), 0L);
                    List<String> words = new ArrayList<>(List.of(player.getName(), Euros.german(owed)));
                    if (team.getIban() != null) {
                        words.addAll(List.of(
                                team.getHolder(), TypedCodes.inFours(team.getIban(), " "), player.getReference()));
                    }
                    NoticeKind kind =
                            team.getIban() == null ? NoticeKind.DEBT_REMINDER : NoticeKind.DEBT_REMINDER_WITH_IBAN;
                    return new Reminder(
                            player,
                            new Debtor(
                                    player.getId(),
                                    labels.getOrDefault(player.getId(), player.getName()),
                                    owed,
                                    player.getMemberId() != null,
                                    hasMail && player.getEmail() != null,
                                    kind.text(Locale.GERMAN, words),
                                    reminded.get(player.getId())),
                            kind,
                            words);
                })
                .toList();
    }

    private static Map<UUID, Instant> recent(UnitOfWork work) {
        return work.sql()
                .fetch(CASH_REMINDERS, CASH_REMINDERS.AT.gt(work.now().minus(PAUSE)))
                .intoMap(CASH_REMINDERS.PLAYER_ID, CASH_REMINDERS.AT);
    }
}
