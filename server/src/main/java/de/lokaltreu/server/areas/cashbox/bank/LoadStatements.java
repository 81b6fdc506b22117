package de.lokaltreu.server.areas.cashbox.bank;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static de.lokaltreu.server.schema.Tables.CASH_TEAMS;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.imports.BankColumns;
import de.lokaltreu.api.cashbox.imports.StatementResult;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.Decoding;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.ImportLimit;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import de.lokaltreu.server.areas.cashbox.reading.ZipReader;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.InputValidator;
import de.lokaltreu.server.kernel.transactions.BulkInsert;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashBankRowsRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads bank statements, and stores their new rows to wait for the treasurer. */
public final class LoadStatements {
    private static final int SAMPLE_ROWS = 5;
    private static final int MOST_REMEMBERED = 10;
    private static final int MOST_COLUMNS_BYTES = 4096;

    private final UnitOfWork work;
    private final Upload upload;
    private final ImportFindings findings = new ImportFindings();
    private final Optional<BankColumns> named;
    /** The latest first. */
    private final List<BankColumns> remembered;

    private final List<Statement> statements = new ArrayList<>();
    private @Nullable List<String> headingsToName;

    private LoadStatements(UnitOfWork work, Upload upload) {
        this.work = work;
        this.upload = upload;
        named = upload.named(BankColumns.PART).stream().findFirst().map(LoadStatements::columns);
        String stored = (upload.dryRun() ? CurrentTeam.read(work) : CurrentTeam.edit(work)).getBankColumns();
        remembered = Stream.concat(
                        named.stream(),
                        Stream.ofNullable(stored)
                                .flatMap(json -> Stream.of(Json.MAPPER.readValue(json, BankColumns[].class))))
                .distinct()
                .limit(MOST_REMEMBERED)
                .toList();
    }

    public static StatementResult run(UnitOfWork work, Upload upload) {
        return new LoadStatements(work, upload).run();
    }

    /** For the import, which must not take one for a list of players. */
    public static boolean isStatement(Upload.Part file) {
        return Decoding.startsWith(file.bytes(), '<')
                || Mt940Statement.isOne(file.bytes())
                || TableStatement.in(file, BankLayout.KNOWN).isPresent();
    }

    private StatementResult run() {
        var archive = new ZipReader();
        upload.named(Upload.FILE)
                .forEach(part -> findings.attempt(() -> archive.filesIn(part).forEach(this::read)));
        findings.refuseIfFaulty();
        List<CashBankRowsRecord> added = newRows();
        if (!upload.dryRun()) {
            BulkInsert.of(work, added);
            named.ifPresent(columns -> work.sql()
                    .update(CASH_TEAMS)
                    .set(CASH_TEAMS.BANK_COLUMNS, Json.MAPPER.writeValueAsString(remembered))
                    .execute());
            work.audit(CashboxAuditAction.STATEMENT_LOADED, null);
        }
        return new StatementResult(
                added.size(),
                statements.stream().mapToInt(statement -> statement.rows).sum() - added.size(),
                statements.stream().mapToInt(statement -> statement.pending).sum(),
                headingsToName,
                upload.dryRun() && named.isPresent() ? sample() : null);
    }

    private void read(Upload.Part file) {
        var statement = new Statement(file);
        if (Decoding.startsWith(file.bytes(), '<')) {
            CamtStatement.read(file, findings, statement);
        } else if (Mt940Statement.isOne(file.bytes())) {
            Mt940Statement.read(file, findings, statement);
        } else {
            TableStatement.in(file, BankLayout.KNOWN)
                    .or(() -> remembered.stream()
                            .flatMap(columns -> TableStatement.in(file, List.of(BankLayout.of(columns))).stream())
                            .findFirst())
                    .ifPresentOrElse(table -> table.read(findings, statement), () -> askForColumns(file, statement));
        }
        // The same page twice is the same file twice.
        if (statements.stream()
                .anyMatch(other -> other.name.equals(statement.name) && other.page.equals(statement.page))) {
            statement.name = UUID.randomUUID().toString();
        }
        statements.add(statement);
    }

    private void askForColumns(Upload.Part file, Statement statement) {
        headingsToName = TableFile.anyIn(file).stream()
                .findFirst()
                .filter(table -> upload.dryRun())
                .map(TableFile::headings)
                .orElseThrow(() -> statement.file.fault(
                        FileNote.Cause.UNKNOWN_LAYOUT, "Buchungstag;Betrag;Name;Verwendungszweck"));
    }

    private List<CashBankRowsRecord> newRows() {
        var known = new KnownBookings(work, statements);
        int waiting = work.sql().fetchCount(CASH_BANK_ROWS, BankRows.WAITING);
        List<CashBankRowsRecord> added = new ArrayList<>();
        for (Statement statement : statements) {
            for (Statement.Booking booking : known.newIn(statement)) {
                UUID batch = booking.rows().size() > 1 ? Ids.next() : null;
                booking.rows()
                        .forEach(row -> added.add(new CashBankRowsRecord(
                                Ids.next(),
                                work.tenantId(),
                                row.source(),
                                row.day(),
                                row.cents(),
                                row.name(),
                                row.purpose(),
                                null,
                                null,
                                TypedText.orNull(booking.reference()),
                                batch)));
                ImportLimit.WAITING_BANK_ROWS.check(waiting + added.size(), statement.file);
            }
        }
        return added;
    }

    private List<StatementResult.SampleRow> sample() {
        return statements.stream()
                .flatMap(statement -> statement.booked.stream())
                .flatMap(booking -> booking.rows().stream())
                .limit(SAMPLE_ROWS)
                .map(row -> new StatementResult.SampleRow(row.day(), row.cents(), row.name(), row.purpose()))
                .toList();
    }

    private static BankColumns columns(Upload.Part part) {
        try {
            JsonNode given = part.bytes().length > MOST_COLUMNS_BYTES ? null : Json.MAPPER.readTree(part.bytes());
            if (given != null && given.isObject()) {
                return InputValidator.read(Json.MAPPER, given, BankColumns.class);
            }
        } catch (JacksonException malformed) {
            throw Refusal.invalid(BankColumns.PART, "must be JSON");
        }
        throw Refusal.invalid(BankColumns.PART, "must be BankColumns");
    }
}
