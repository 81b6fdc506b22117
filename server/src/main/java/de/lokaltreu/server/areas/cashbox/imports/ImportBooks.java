package de.lokaltreu.server.areas.cashbox.imports;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.cashbox.imports.ImportChoices;
import de.lokaltreu.api.cashbox.imports.ImportResult;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.bank.LoadStatements;
import de.lokaltreu.server.areas.cashbox.books.EntryList;
import de.lokaltreu.server.areas.cashbox.books.Openings;
import de.lokaltreu.server.areas.cashbox.reading.Decoding;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import de.lokaltreu.server.areas.cashbox.reading.ZipReader;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.NameOrder;
import de.lokaltreu.server.schema.tables.records.CashEntriesRecord;
import de.lokaltreu.server.schema.tables.records.CashImportsRecord;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import tools.jackson.core.JacksonException;

/** Recognises each file by its content, works out what it adds, and unless it is a preview writes that and checks the sums. */
public final class ImportBooks {

    private static final List<String> COLUMNS = Stream.of(
                    CashboxExports.DUES, CashboxExports.PUNISHMENTS, CashboxExports.TRANSACTIONS, PlayerTable.COLUMNS)
            .flatMap(List::stream)
            .toList();

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");
    private static final int MOST_CHOICES_BYTES = 1024 * 1024;

    private record Recognised(ImportFindings.Spot file, ImportResult.Layout layout, IntSupplier read) {}

    private final UnitOfWork work;
    private final ImportFindings findings = new ImportFindings();
    private final ImportPlan plan;
    private final ReasonClassifier reasons;
    private final BalanceUp balanceUp;
    private final WithdrawnRows withdrawn;
    private final Openings openings;

    private ImportBooks(UnitOfWork work, ImportChoices choices) {
        this.work = work;
        plan = new ImportPlan(work, findings, requireNonNullElse(choices.names(), List.of()));
        withdrawn = new WithdrawnRows(plan, requireNonNullElse(choices.keep(), List.of()));
        openings = Openings.of(work);
        reasons = new ReasonClassifier(plan, requireNonNullElse(choices.reasons(), List.of()));
        balanceUp = new BalanceUp(plan, requireNonNullElse(choices.adjust(), List.of()));
    }

    public static ImportResult run(UnitOfWork work, Upload upload) {
        if (!upload.dryRun()) {
            CurrentTeam.edit(work);
        }
        return new ImportBooks(work, choices(upload)).run(upload);
    }

    private ImportResult run(Upload upload) {
        List<ImportResult.ReadFile> files = read(upload);
        Map<UUID, Long> before = EntryList.balances(work, DSL.noCondition());
        long cashBefore = EntryList.cash(work, DSL.noCondition());
        Map<UUID, Long> after = new HashMap<>(before);
        plan.ledger.entries().stream()
                .filter(entry -> entry.getPlayerId() != null)
                .forEach(entry -> after.merge(entry.getPlayerId(), (long) entry.getBalanceCents(), Long::sum));
        long cash = cashBefore
                + plan.ledger.entries().stream()
                        .filter(entry -> !openings.hold(entry))
                        .mapToLong(CashEntriesRecord::getCashCents)
                        .sum();
        boolean recorded = !upload.dryRun() && (plan.added + plan.settled > 0 || withdrawn.keepsAny());
        if (recorded) {
            work.insert(new CashImportsRecord(
                    plan.id,
                    work.tenantId(),
                    work.now(),
                    work.actorId(),
                    files.stream().map(ImportResult.ReadFile::name).toArray(String[]::new),
                    plan.added,
                    plan.settled,
                    null,
                    withdrawn.json()));
            work.audit(CashboxAuditAction.BOOKS_IMPORTED, plan.id);
        }
        if (!upload.dryRun()) {
            plan.write();
            if (!EntryList.balances(work, DSL.noCondition()).equals(after)
                    || EntryList.cash(work, DSL.noCondition()) != cash) {
                throw new IllegalStateException("The stored sums are not those that the import has worked out");
            }
        }
        List<ImportResult.ImportedPlayer> players = plan.roster.all().stream()
                .map(player -> new ImportResult.ImportedPlayer(
                        player.getName(),
                        after.getOrDefault(player.getId(), 0L),
                        before.getOrDefault(player.getId(), 0L),
                        plan.roster.isNew(player)))
                .sorted(NameOrder.by(ImportResult.ImportedPlayer::name))
                .toList();
        return new ImportResult(
                recorded ? plan.id : null,
                plan.added,
                plan.settled,
                plan.known,
                files,
                players,
                cashBefore,
                cash,
                EntryList.owed(after.values()),
                reasons.all(),
                balanceUp.differences(),
                findings.warnings(),
                withdrawn.all());
    }

    /** Dues come first, since their ids tell who has been renamed. */
    private List<ImportResult.ReadFile> read(Upload upload) {
        List<Recognised> recognised = new ArrayList<>();
        var archive = new ZipReader();
        upload.named(Upload.FILE)
                .forEach(part -> findings.attempt(
                        () -> archive.filesIn(part).forEach(file -> recognised.addAll(recognise(file)))));
        recognised.sort(Comparator.comparing(Recognised::layout));
        List<ImportResult.ReadFile> files = new ArrayList<>();
        for (Recognised each : recognised) {
            int earlier = plan.ledger.entries().size();
            findings.attempt(() -> files.add(new ImportResult.ReadFile(
                    each.file().file(), each.layout(), each.read().getAsInt())));
            plan.endFile(each.file());
            warnOfDays(
                    each.file(),
                    plan.ledger.entries().subList(earlier, plan.ledger.entries().size()));
        }
        findings.refuseIfFaulty();
        if (recognised.stream().noneMatch(each -> each.layout() == ImportResult.Layout.CASHBOX_TRANSACTIONS)
                && plan.importedCash() == 0) {
            recognised.stream()
                    .filter(each -> each.layout() != ImportResult.Layout.PLAYERS)
                    .forEach(each -> findings.warn(each.file(), FileNote.Cause.NO_CASH_BOOK));
        }
        return files;
    }

    private void warnOfDays(ImportFindings.Spot file, List<CashEntriesRecord> entries) {
        List<CashEntriesRecord> held = entries.stream().filter(openings::hold).toList();
        if (!held.isEmpty()) {
            findings.warn(
                    file,
                    FileNote.Cause.BEFORE_OPENING,
                    DAY.format(openings.days().get(held.get(0).getPlace())),
                    String.valueOf(held.size()),
                    Euros.german(held.stream()
                            .mapToLong(CashEntriesRecord::getCashCents)
                            .sum()));
        }
        List<CashEntriesRecord> late =
                entries.stream().filter(entry -> entry.getOriginDay() != null).toList();
        if (!late.isEmpty()) {
            findings.warn(
                    file,
                    FileNote.Cause.IN_CLOSED_SEASON,
                    DAY.format(late.get(0).getDay().minusDays(1)),
                    String.valueOf(late.size()));
        }
    }

    private List<Recognised> recognise(Upload.Part file) {
        var whole = new ImportFindings.Spot(file.fileName(), null);
        if (Decoding.startsWith(file.bytes(), '{')) {
            return List.of(new Recognised(
                    whole,
                    ImportResult.Layout.BALANCEUP,
                    () -> balanceUp.read(BalanceUpValue.read(file.fileName(), Decoding.text(file.bytes())))));
        }
        List<Recognised> tables = TableFile.in(file, COLUMNS).stream()
                .flatMap(table -> recognise(table).stream())
                .toList();
        if (tables.stream().allMatch(table -> table.layout() == ImportResult.Layout.PLAYERS)
                && LoadStatements.isStatement(file)) {
            throw whole.fault(FileNote.Cause.IS_BANK_STATEMENT);
        }
        if (tables.isEmpty()) {
            throw whole.fault(FileNote.Cause.UNKNOWN_LAYOUT, "Name;E-Mail;Telefon;Anfangssaldo");
        }
        return tables;
    }

    private Optional<Recognised> recognise(TableFile table) {
        var cashbox = new CashboxExports(plan, reasons, withdrawn);
        if (table.firstOf(CashboxExports.PUNISHMENTS).isPresent()) {
            return Optional.of(new Recognised(
                    table.spot(), ImportResult.Layout.CASHBOX_PUNISHMENTS, () -> cashbox.punishments(table)));
        }
        if (table.firstOf(CashboxExports.DUES).isPresent()) {
            return Optional.of(
                    new Recognised(table.spot(), ImportResult.Layout.CASHBOX_DUES, () -> cashbox.dues(table)));
        }
        if (table.firstOf(CashboxExports.TRANSACTIONS).isPresent()) {
            return Optional.of(new Recognised(
                    table.spot(), ImportResult.Layout.CASHBOX_TRANSACTIONS, () -> cashbox.transactions(table)));
        }
        return PlayerTable.fits(table)
                ? Optional.of(
                        new Recognised(table.spot(), ImportResult.Layout.PLAYERS, new PlayerTable(plan, table)::read))
                : Optional.empty();
    }

    private static ImportChoices choices(Upload upload) {
        if (upload.named(ImportChoices.PART).stream().anyMatch(part -> part.bytes().length > MOST_CHOICES_BYTES)) {
            throw Refusal.of(
                    CoreError.PAYLOAD_TOO_LARGE, "The choices may have up to " + MOST_CHOICES_BYTES + " bytes");
        }
        try {
            ImportChoices choices = upload.named(ImportChoices.PART).stream()
                    .findFirst()
                    .map(part -> Json.MAPPER.readValue(part.bytes(), ImportChoices.class))
                    .orElse(new ImportChoices(null, null));
            if (Stream.ofNullable(choices.keep()).flatMap(List::stream).allMatch(Objects::nonNull)
                    && Stream.ofNullable(choices.names())
                            .flatMap(List::stream)
                            .allMatch(choice -> choice != null
                                    && Stream.of(choice.name(), choice.playerId())
                                            .allMatch(Objects::nonNull))
                    && Stream.ofNullable(choices.adjust()).flatMap(List::stream).allMatch(Objects::nonNull)
                    && Stream.ofNullable(choices.reasons())
                            .flatMap(List::stream)
                            .allMatch(choice -> choice != null
                                    && Stream.of(choice.reason(), choice.as()).allMatch(Objects::nonNull))) {
                return choices;
            }
        } catch (JacksonException malformed) {
            throw Refusal.invalid(ImportChoices.PART, "must be ImportChoices as JSON");
        }
        throw Refusal.invalid(ImportChoices.PART, "must have no gaps");
    }
}
