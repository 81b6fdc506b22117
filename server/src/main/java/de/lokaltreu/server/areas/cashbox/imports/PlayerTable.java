package de.lokaltreu.server.areas.cashbox.imports;

import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Field;

/** A plain list of players. It fills in what a known player lacks, and overwrites nothing. */
final class PlayerTable {

    static final List<String> NAME =
            List.of("Name", "Spieler", "Spielerin", "Spielername", "Player", "Full name", "Mitglied");

    private static final List<String> FIRST = List.of("Vorname", "First name");
    private static final List<String> LAST = List.of("Nachname", "Last name", "Familienname", "Surname");
    private static final List<String> NICKNAME = List.of("Spitzname", "Nickname");
    private static final List<String> EMAIL = List.of("E-Mail", "Mail", "E-Mail-Adresse", "Email address");
    private static final List<String> PHONE = List.of(
            "Telefon", "Phone", "Handy", "Mobil", "Tel", "Telefonnummer", "Handynummer", "Phone number", "Mobile");
    private static final List<String> BALANCE = List.of(
            "Anfangssaldo",
            "Saldo",
            "Startsaldo",
            "Kontostand",
            "Anfangsbestand",
            "Guthaben",
            "Startguthaben",
            "Opening balance",
            "Balance");

    static final List<String> COLUMNS = Stream.of(NAME, FIRST, LAST, NICKNAME, EMAIL, PHONE, BALANCE)
            .flatMap(List::stream)
            .toList();

    private static final List<String> OF_A_STATEMENT =
            List.of("Verwendungszweck", "Buchungstag", "Buchungsdatum", "Wertstellung", "Valuta");
    private static final Pattern TOTAL = Pattern.compile(
            "((gesamt|zwischen|end)?summe|(ins)?gesamt(betrag|saldo)?|(sub|grand )?total|sum|saldo|anzahl)( .*)?");
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)(stand|hinweis|anmerkung|notiz|achtung|legende|note)\\b.*|[*#].*|.*[:!].*|.*\\d[.:]\\d.*|(\\S+ ){5,}.*");

    private final ImportPlan plan;
    private final TableFile table;
    private final Set<UUID> listed = new HashSet<>();
    private long sum;
    private int lastLine;
    private int fewestCells = Integer.MAX_VALUE;
    private boolean hasGaps;

    PlayerTable(ImportPlan plan, TableFile table) {
        this.plan = plan;
        this.table = table;
    }

    static boolean fits(TableFile table) {
        return !nameColumns(table).isEmpty();
    }

    /** Beside a first name, "Name" is the last. */
    private static List<String> nameColumns(TableFile table) {
        return Stream.of(
                        table.firstOf(FIRST),
                        table.firstOf(LAST)
                                .filter(last -> table.firstOf(FIRST).isPresent())
                                .or(() -> table.firstOf(NAME))
                                .or(() -> table.firstOf(LAST)))
                .flatMap(Optional::stream)
                .toList();
    }

    int read() {
        if (table.firstOf(OF_A_STATEMENT).isPresent()) {
            throw table.spot().fault(FileNote.Cause.IS_BANK_STATEMENT);
        }
        List<String> used = Stream.concat(
                        nameColumns(table).stream(),
                        Stream.of(NICKNAME, EMAIL, PHONE, BALANCE).flatMap(names -> table.firstOf(names).stream()))
                .toList();
        table.columnsBesides(used)
                .forEach(column -> plan.findings.warn(table.spot(), FileNote.Cause.IGNORED_COLUMN, column));
        table.requireSingle(used);
        return table.forEach(plan.findings, List.of(), this::isLeftOut, this::read);
    }

    private boolean isLeftOut(TableRow row) {
        List<String> cells = row.filledCells();
        int line = requireNonNull(row.spot().line());
        boolean afterGap = lastLine > 0 && line > lastLine + 1;
        // A line that stands alone beneath a list whose rows all have more.
        boolean standsApart = afterGap && !hasGaps && cells.size() == 1 && fewestCells > 1;
        if (isTotal(row) || standsApart || isNote(row)) {
            plan.findings.warn(row.spot(), FileNote.Cause.LEFT_OUT, String.join(" ", cells));
            return true;
        }
        hasGaps |= afterGap;
        lastLine = line;
        fewestCells = Math.min(fewestCells, cells.size());
        return false;
    }

    private boolean isTotal(TableRow row) {
        String name = nameOf(row);
        OptionalInt amount = Euros.read(table.firstOf(BALANCE).map(row::text).orElse(""));
        return TOTAL.matcher(Spelling.plain(name.isEmpty() ? row.filledCells().get(0) : name))
                        .matches()
                || (name.isEmpty() && listed.size() > 1 && amount.isPresent() && amount.getAsInt() == sum);
    }

    private boolean isNote(TableRow row) {
        boolean hasDetails = Stream.of(NICKNAME, EMAIL, PHONE, BALANCE)
                .flatMap(names -> table.firstOf(names).stream())
                .anyMatch(column -> !row.text(column).isEmpty());
        String name = nameOf(row);
        return !hasDetails
                && (name.isEmpty()
                        ? !listed.isEmpty() && row.filledCells().size() == 1
                        : NOTE.matcher(name).matches());
    }

    private String nameOf(TableRow row) {
        return nameColumns(table).stream()
                .map(row::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private void read(TableRow row) {
        String name = nameColumns(table).stream()
                .map(column -> row.text(column, PlayerDetails.MAX_NAME))
                .collect(Collectors.joining(" "))
                .strip();
        if (name.isEmpty()) {
            throw row.spot().fault(FileNote.Cause.EMPTY, nameColumns(table).get(0));
        }
        if (name.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw row.spot().fault(FileNote.Cause.NO_NAME, name);
        }
        Optional<String> email = cell(row, EMAIL, 254);
        if (email.filter(typed -> !typed.matches(Registration.EMAIL)).isPresent()) {
            throw row.spot().fault(FileNote.Cause.UNKNOWN_VALUE, EMAIL.get(0), email.get(), "name@example.org");
        }
        int opening = table.firstOf(BALANCE)
                .filter(column -> !row.text(column).isEmpty())
                .map(row::euros)
                .orElse(0);
        sum += opening;
        CashPlayersRecord player = plan.roster.named(name, row.spot());
        if (!listed.add(player.getId())) {
            throw row.spot().fault(FileNote.Cause.DOUBLE_NAME, name);
        }
        boolean filled = Stream.of(
                        fill(player, CASH_PLAYERS.EMAIL, email),
                        fill(player, CASH_PLAYERS.PHONE, cell(row, PHONE, 40)),
                        fill(player, CASH_PLAYERS.NICKNAME, cell(row, NICKNAME, 50)))
                .toList()
                .contains(true);
        UUID source = Spelling.hash("opening", player.getId());
        List<ImportPlan.Item> opened = plan.itemsOf(source);
        if (opened.isEmpty() && opening != 0) {
            plan.add(
                    source,
                    plan.ledger.ofPlayer(
                            EntryKind.OPENING, plan.work.today(), player.getId(), opening, "Anfangssaldo"));
        } else if (plan.roster.brings(player) || filled) {
            plan.added++;
        } else {
            plan.known++;
        }
        if (!opened.isEmpty() && opening != 0 && opened.get(0).balanceCents != opening) {
            plan.findings.warn(row.spot(), FileNote.Cause.OPENING_KEPT, name);
        }
    }

    private Optional<String> cell(TableRow row, List<String> names, int longest) {
        return table.firstOf(names).map(column -> row.text(column, longest)).filter(text -> !text.isEmpty());
    }

    private static boolean fill(CashPlayersRecord player, Field<String> field, Optional<String> value) {
        boolean lacks = value.isPresent() && player.get(field) == null && !player.getAnonymous();
        if (lacks) {
            player.set(field, value.get());
        }
        return lacks;
    }
}
