package de.lokaltreu.server.areas.cashbox.books;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.books.PendingPayment;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.books.Posting;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.cashbox.players.PlayerLabels;
import de.lokaltreu.server.areas.cashbox.players.Players;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.schema.tables.records.CashPendingPaymentsRecord;
import de.lokaltreu.server.schema.tables.records.CashTeamsRecord;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Records payments, and lets those of members wait for an admin. */
public final class Payments {

    private static final Set<EntryKind> KINDS = EnumSet.of(EntryKind.PAYMENT, EntryKind.DEPOSIT, EntryKind.TRANSFER);

    private Payments() {}

    public static Posting record(UnitOfWork work, NewPayment wanted) {
        CashTeamsRecord team = CurrentTeam.edit(work);
        Charges.requireMayBook(work, team);
        boolean admin = CurrentTeam.actorIsAdmin(work);
        CashPendingPaymentsRecord payment = check(work, wanted);
        if (!admin
                && wanted.toPlayerId() != null
                && !work.actorId().equals(Players.get(work, wanted.playerId()).getMemberId())) {
            throw Refusal.of(CoreError.FORBIDDEN, "A member transfers from their own player alone");
        }
        if (admin || !team.getConfirmsPayments()) {
            return book(work, payment);
        }
        work.insert(payment);
        work.audit(CashboxAuditAction.PAYMENT_RECORDED, payment.getId());
        Notices.tellAdmins(work, NoticeKind.PAYMENT_TO_CONFIRM, Euros.german(payment.getCents()));
        return new Posting(
                payment.getId(),
                List.of(),
                pending(work, CASH_PENDING_PAYMENTS.ID.eq(payment.getId())).get(0),
                work.now().plus(Ledger.UNDO_WITHIN));
    }

    public static Posting confirm(UnitOfWork work, UUID id) {
        CashPendingPaymentsRecord payment = take(work, id);
        tellRecorder(work, payment, NoticeKind.PAYMENT_CONFIRMED);
        return book(work, payment);
    }

    static None dismiss(UnitOfWork work, UUID id) {
        CashPendingPaymentsRecord payment = take(work, id);
        if (!work.actorId().equals(payment.getRecordedBy()) && !CurrentTeam.actorIsAdmin(work)) {
            throw Refusal.of(CashboxError.UNDO_NOT_ALLOWED);
        }
        tellRecorder(work, payment, NoticeKind.PAYMENT_REJECTED);
        work.audit(CashboxAuditAction.PAYMENT_DISMISSED, id);
        return None.NONE;
    }

    public static List<PendingPayment> pending(UnitOfWork work, Condition wanted) {
        List<CashPendingPaymentsRecord> rows = work.sql()
                .selectFrom(CASH_PENDING_PAYMENTS)
                .where(wanted)
                .orderBy(CASH_PENDING_PAYMENTS.ID)
                .fetch();
        Map<UUID, String> players = rows.isEmpty() ? Map.of() : PlayerLabels.of(work);
        MemberNames members = MemberNames.in(work, rows, CASH_PENDING_PAYMENTS.RECORDED_BY);
        return rows.stream()
                .map(row -> new PendingPayment(
                        row.getId(),
                        new NewPayment(
                                row.getPlayerId(),
                                row.getCents(),
                                row.getKind(),
                                row.getPlace(),
                                row.getToPlayerId(),
                                List.of(row.getSettles()),
                                row.getReason(),
                                row.getDay()),
                        players.getOrDefault(row.getPlayerId(), ""),
                        members.find(row.getRecordedBy()),
                        row.getRecordedAt()))
                .toList();
    }

    private static CashPendingPaymentsRecord check(UnitOfWork work, NewPayment wanted) {
        UUID to = wanted.toPlayerId();
        EntryKind kind = requireNonNullElse(wanted.kind(), to == null ? EntryKind.PAYMENT : EntryKind.TRANSFER);
        if (!KINDS.contains(kind)) {
            throw Refusal.invalid("kind", "must be one of " + KINDS);
        }
        if (to != null && (kind != EntryKind.TRANSFER || wanted.place() != null || to.equals(wanted.playerId()))) {
            throw Refusal.invalid("toPlayerId", "must be another player's, in a TRANSFER without a place");
        }
        UUID credited = requireNonNullElse(to, wanted.playerId());
        Players.requireAll(work, List.of(wanted.playerId(), credited));
        UUID[] settles = Stream.ofNullable(wanted.settles())
                .flatMap(List::stream)
                .distinct()
                .toArray(UUID[]::new);
        if (work.sql()
                        .fetchCount(
                                CASH_ENTRIES,
                                CASH_ENTRIES.ID.eq(DSL.any(settles)),
                                CASH_ENTRIES.PLAYER_ID.eq(credited),
                                CASH_ENTRIES.BALANCE_CENTS.le(0),
                                CASH_ENTRIES.REVERSES.isNull())
                < settles.length) {
            throw Refusal.invalid("settles", "must be items of the player who is credited");
        }
        Place place = requireNonNullElse(wanted.place(), kind == EntryKind.TRANSFER ? Place.BANK : Place.TIN);
        return new CashPendingPaymentsRecord(
                Ids.next(),
                work.tenantId(),
                wanted.playerId(),
                wanted.cents(),
                kind,
                to == null ? place : null,
                to,
                settles,
                requireNonNullElse(wanted.reason(), "").strip(),
                Ledger.dayOf(work, wanted.day()),
                work.actorId(),
                work.now());
    }

    private static Posting book(UnitOfWork work, CashPendingPaymentsRecord payment) {
        var ledger = new Ledger(work);
        EntryKind kind = payment.getKind();
        if (payment.getToPlayerId() == null) {
            ledger.paid(
                            kind,
                            payment.getDay(),
                            payment.getPlayerId(),
                            payment.getPlace(),
                            payment.getCents(),
                            payment.getReason())
                    .setSettles(payment.getSettles());
        } else {
            String reason = payment.getReason().isEmpty()
                    ? Players.get(work, payment.getPlayerId()).getName() + " an "
                            + Players.get(work, payment.getToPlayerId()).getName()
                    : payment.getReason();
            ledger.ofPlayer(kind, payment.getDay(), payment.getPlayerId(), -payment.getCents(), reason);
            ledger.ofPlayer(kind, payment.getDay(), payment.getToPlayerId(), payment.getCents(), reason)
                    .setSettles(payment.getSettles());
        }
        return ledger.post();
    }

    private static CashPendingPaymentsRecord take(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        return work.sql()
                .deleteFrom(CASH_PENDING_PAYMENTS)
                .where(CASH_PENDING_PAYMENTS.ID.eq(id))
                .returning()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
    }

    private static void tellRecorder(UnitOfWork work, CashPendingPaymentsRecord payment, NoticeKind kind) {
        if (payment.getRecordedBy() != null && !payment.getRecordedBy().equals(work.actorId())) {
            Notices.tell(work, payment.getRecordedBy(), kind, Euros.german(payment.getCents()));
        }
    }
}
