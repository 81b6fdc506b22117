package de.lokaltreu.server.areas.cashbox.imports;

import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The three CSV exports of the Cashbox app. The misspelling is theirs. */
final class CashboxExports {

    static final List<String> PUNISHMENTS =
            List.of("penatly_created", "penatly_user", "penatly_reason", "penatly_paid", "penatly_amount");
    static final List<String> DUES = List.of("due_name", "due_created", "due_amount", "username", "user_paid");
    static final List<String> TRANSACTIONS = List.of("transaction_date", "transaction_amount", "transaction_subject");

    private static final int LONGEST_TEXT = 1000;
    /** Such as "search_user: Alle | search_paid: FILTER_PAID_ALL". A file that does not say so counts as filtered. */
    private static final Pattern UNFILTERED = Pattern.compile("(?i)(\\w+: (Alle|\\w*ALL)( \\| |$)){1,10}");

    private final ImportPlan plan;
    private final ReasonClassifier reasons;
    private final WithdrawnRows withdrawn;
    private final Map<UUID, AlikeRows> rows = new LinkedHashMap<>();
    private boolean filtered;
    private String team = "";

    CashboxExports(ImportPlan plan, ReasonClassifier reasons, WithdrawnRows withdrawn) {
        this.withdrawn = withdrawn;
        this.plan = plan;
        this.reasons = reasons;
    }

    /** What an item would be known by if it came from such an export. */
    static UUID sourceOf(ImportResult.Layout layout, ImportPlan.Item item) {
        return layout == ImportResult.Layout.CASHBOX_DUES
                ? shareSource(item.dueId, item.playerId)
                : punishmentSource(item.playerId, item.day, Math.abs(item.balanceCents), item.sourceText);
    }

    private static UUID punishmentSource(UUID player, LocalDate day, int cents, UUID reason) {
        return Spelling.hash("punishment", player, day, cents, reason);
    }

    private static UUID shareSource(UUID due, UUID player) {
        return Spelling.hash("share", due, player);
    }

    int punishments(TableFile table) {
        return read(table, ImportResult.Layout.CASHBOX_PUNISHMENTS, PUNISHMENTS, row -> {
            row.requireEuro("penatly_currency");
            LocalDate day = row.day("penatly_created");
            Optional<LocalDate> paid = row.dayIfAny("penatly_paid");
            int cents = owed(row, "penatly_amount");
            String reason = row.text("penatly_reason", LONGEST_TEXT);
            UUID player = plan.roster
                    .named(row.required("penatly_user", PlayerDetails.MAX_NAME), row.spot())
                    .getId();
            EntryKind kind = reasons.count(reason, paid.isEmpty(), row.spot());
            alike(
                            punishmentSource(player, day, cents, plan.texts.hashOf(reason)),
                            day,
                            player,
                            reason,
                            cents,
                            () -> plan.ledger.ofPlayer(
                                    kind, day, player, kind == EntryKind.DEPOSIT ? cents : -cents, reason))
                    .add(paid);
        });
    }

    int dues(TableFile table) {
        return read(table, ImportResult.Layout.CASHBOX_DUES, DUES, row -> {
            row.requireEuro("due_currency");
            String name = row.required("due_name", LONGEST_TEXT);
            LocalDate day = row.day("due_created");
            int cents = owed(row, "due_amount");
            String user = row.required("username", PlayerDetails.MAX_NAME);
            UUID player = (row.text("user_id").isEmpty()
                            ? plan.roster.named(user, row.spot())
                            : plan.roster.withCashboxId(row.text("user_id"), user, row.spot()))
                    .getId();
            UUID due = plan.dues.of(
                    Spelling.hash("due", day, plan.texts.hashOf(name)),
                    name,
                    cents,
                    day,
                    row.text("due_archived").equalsIgnoreCase("YES"));
            UUID source = shareSource(due, player);
            Supplier<CashEntriesRecord> share = () -> {
                CashEntriesRecord entry = plan.ledger.ofPlayer(EntryKind.DUE, day, player, -cents, name);
                entry.setDueId(due);
                return entry;
            };
            String status = row.text("user_paid").toUpperCase(Locale.ROOT);
            if (status.equals("STATUS_EXEMPT")
                    || (status.equals("STATUS_UNPAID")
                            && plan.dues.isExempt(due, player)
                            && !rows.containsKey(source))) {
                plan.dues.exempt(due, player, plan.itemsOf(source));
            } else if (status.equals("STATUS_UNPAID")) {
                alike(source, day, player, name, cents, share).add(Optional.empty());
            } else if (status.equals("STATUS_PAID")) {
                alike(source, day, player, name, cents, share)
                        .add(Optional.of(row.dayIfAny("user_payment_date").orElseGet(() -> undated(row, day))));
            } else {
                throw row.spot()
                        .fault(
                                FileNote.Cause.UNKNOWN_VALUE,
                                "user_paid",
                                row.text("user_paid"),
                                "STATUS_PAID, STATUS_UNPAID, STATUS_EXEMPT");
            }
        });
    }

    /** The cash book, which alone moves money. All of it goes into the tin, since Cashbox knows no bank. */
    int transactions(TableFile table) {
        var sum = new AtomicLong();
        Set<Integer> stated = new LinkedHashSet<>();
        int count = read(table, ImportResult.Layout.CASHBOX_TRANSACTIONS, TRANSACTIONS, row -> {
            row.requireEuro("transaction_currency");
            LocalDate day = row.day("transaction_date");
            int cents = row.cents("transaction_amount");
            String subject = row.text("transaction_subject", LONGEST_TEXT);
            if (!row.text("balance_total").isEmpty()) {
                stated.add(row.cents("balance_total"));
            }
            sum.addAndGet(cents);
            alike(
                            Spelling.hash("transaction", day, cents, plan.texts.hashOf(subject)),
                            day,
                            plan.work.tenantId(),
                            subject,
                            cents,
                            () -> plan.ledger.ofTeam(
                                    cents < 0 ? EntryKind.EXPENSE : EntryKind.INCOME, day, Place.TIN, cents, subject))
                    .add(Optional.empty());
        });
        if (!stated.isEmpty()
                && stated.stream().noneMatch(total -> total == sum.get() || total == plan.importedCash())) {
            plan.findings.warn(
                    table.spot(),
                    FileNote.Cause.CASH_DIFFERS,
                    Euros.german(stated.iterator().next()),
                    Euros.german(plan.importedCash()));
        }
        return count;
    }

    private int read(TableFile table, ImportResult.Layout layout, List<String> needed, Consumer<TableRow> each) {
        table.require(needed);
        int count = table.forEach(plan.findings, needed, row -> {
            filtered |= !UNFILTERED.matcher(row.text("search_params")).matches();
            team = row.text("team_id", LONGEST_TEXT);
            each.accept(row);
        });
        if (layout == ImportResult.Layout.CASHBOX_TRANSACTIONS) {
            rows.forEach((source, alike) -> alike.mergeInto(plan, source));
        } else {
            rows.values().stream()
                    .map(AlikeRows::latestDay)
                    .max(Comparator.naturalOrder())
                    .ifPresent(latest -> withdrawn.merge(
                            new WithdrawnRows.Export(layout, team, latest, !filtered, List.of()), rows));
        }
        rows.clear();
        return count;
    }

    private AlikeRows alike(
            UUID source, LocalDate day, UUID whose, String reason, int cents, Supplier<CashEntriesRecord> newEntry) {
        return rows.computeIfAbsent(source, unused -> new AlikeRows(day, whose, reason, cents, newEntry));
    }

    private LocalDate undated(TableRow row, LocalDate itemsDay) {
        plan.findings.warn(row.spot(), FileNote.Cause.PAID_WITHOUT_DATE);
        return itemsDay;
    }

    private static int owed(TableRow row, String column) {
        int cents = row.cents(column);
        if (cents < 0) {
            throw row.wrong(FileNote.Cause.NEGATIVE, column);
        }
        return cents;
    }
}
