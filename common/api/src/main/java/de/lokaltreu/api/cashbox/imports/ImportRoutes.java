package de.lokaltreu.api.cashbox.imports;

import static de.lokaltreu.api.wire.Caller.ADMIN;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;

/** Existing books, and bank statements. */
public final class ImportRoutes {

    public static final Route<Upload, ImportResult> IMPORT = Route.post(
                    "/v1/cashbox/imports",
                    "Import Cashbox exports, a balanceUp database or a list of players, all or nothing. The part named choices may hold ImportChoices")
            .by(ADMIN)
            .takes(Upload.class)
            .answers(200, ImportResult.class);

    public static final Route<None, Page<PastImport>> LIST = Route.get(
                    "/v1/cashbox/imports", "The imports that changed something, the latest first")
            .by(ADMIN)
            .answersPageOf(PastImport.class);

    public static final Route<None, PastImport> REVERSE = Route.post(
                    "/v1/cashbox/imports/{id}/reversal", "Reverse the latest import that still counts, as a whole")
            .by(ADMIN)
            .answers(200, PastImport.class);

    public static final Route<Upload, StatementResult> LOAD_STATEMENT = Route.post(
                    "/v1/cashbox/bank-statements",
                    "Load CAMT, MT940 or CSV files, or a ZIP of them. It books nothing. The part named columns may hold BankColumns")
            .by(ADMIN)
            .takes(Upload.class)
            .answers(200, StatementResult.class);

    public static final Route<PageQuery, Page<BankRow>> BANK_ROWS = Route.get(
                    "/v1/cashbox/bank-rows",
                    "The rows that wait for a decision, the oldest first, each with a proposal")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(BankRow.class);

    public static final Route<None, Page<RecordedEntry>> RECORDED = Route.get(
                    "/v1/cashbox/bank-rows/{id}/recorded",
                    "What is recorded with the row's amount and has no row yet: the 50 that are nearest in time")
            .by(ADMIN)
            .answersPageOf(RecordedEntry.class);

    public static final Route<BankDecision, None> DECIDE = Route.post(
                    "/v1/cashbox/bank-rows/{id}/decision", "Say what a row is")
            .by(ADMIN)
            .takes(BankDecision.class)
            .answersNothing();

    private ImportRoutes() {}
}
