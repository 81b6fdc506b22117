package de.lokaltreu.server.areas.cashbox;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.cashbox.bank.BankRows;
import de.lokaltreu.server.areas.cashbox.bank.LoadStatements;
import de.lokaltreu.server.areas.cashbox.books.BookEndpoints;
import de.lokaltreu.server.areas.cashbox.books.ClosedSeasons;
import de.lokaltreu.server.areas.cashbox.dues.Dues;
import de.lokaltreu.server.areas.cashbox.imports.ImportBooks;
import de.lokaltreu.server.areas.cashbox.imports.PastImports;
import de.lokaltreu.server.areas.cashbox.moves.CashboxMoveRules;
import de.lokaltreu.server.areas.cashbox.reports.SeasonFiles;
import de.lokaltreu.server.areas.cashbox.reports.SeasonSums;
import de.lokaltreu.server.areas.cashbox.restore.CashboxRestoreRules;
import de.lokaltreu.server.areas.cashbox.roster.PlayerEndpoints;
import de.lokaltreu.server.areas.cashbox.roster.PlayerPrivacy;
import de.lokaltreu.server.areas.cashbox.roster.Reminders;
import de.lokaltreu.server.areas.cashbox.sample.SampleSeason;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.areas.cashbox.teams.TeamEndpoints;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.area.Extensions;
import de.lokaltreu.server.platform.legal.LegalTemplate;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.members.MemberEndpoints;
import de.lokaltreu.server.platform.members.MemberEraser;
import de.lokaltreu.server.platform.moves.MoveRules;
import de.lokaltreu.server.platform.onboarding.AreaInitializer;
import de.lokaltreu.server.platform.onboarding.DemoTenant;
import de.lokaltreu.server.platform.privacy.MemberExporter;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.retention.ExpiredDataCleaner;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.util.Optional;

/** A sports team's fines, drinks and dues. It keeps the books and moves no money. */
public final class CashboxArea implements Area {

    private final Transactions transactions;
    private final PublicAddress address;
    private final SignUp signUp;
    private final AdmitMember admitMember;
    private final Areas areas;
    private final Reminders reminders;

    public CashboxArea(PlatformServices platform) {
        transactions = platform.transactions();
        address = platform.address();
        signUp = platform.signUp();
        admitMember = platform.admitMember();
        areas = platform.areas();
        reminders = new Reminders(platform.mail());
    }

    @Override
    public AreaName name() {
        return AreaName.CASHBOX;
    }

    @Override
    public void addRoutes(Endpoints endpoints) {
        TeamEndpoints.addJoining(endpoints.ofAnyTenant(), transactions, signUp, admitMember);
        TeamEndpoints.addTo(endpoints, address);
        MemberEndpoints.addRemovalAndHandOver(endpoints, areas);
        PlayerEndpoints.addTo(endpoints);
        BookEndpoints.addTo(endpoints);
        Dues.addTo(endpoints);
        endpoints.add(PlayerRoutes.DEBTORS, call -> reminders.debtors(call.work()));
        endpoints.add(PlayerRoutes.REMIND, (call, wanted) -> reminders.send(call.work(), wanted));
        endpoints.add(SeasonRoutes.CLOSED, call -> Page.whole(ClosedSeasons.closed(call.work())));
        endpoints.add(SeasonRoutes.CLOSE, (call, wanted) -> ClosedSeasons.close(call.work(), wanted));
        endpoints.add(SeasonRoutes.REOPEN, call -> ClosedSeasons.reopen(call.work(), call.id()));
        endpoints
                .add(SeasonRoutes.FIGURES, (call, season) -> SeasonSums.of(call.work(), season))
                .asReport();
        endpoints
                .addFile(SeasonRoutes.REPORT, (call, wanted) -> new SeasonFiles(call.work(), wanted).report())
                .asLarge()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .addFile(
                        SeasonRoutes.STATEMENT,
                        (call, wanted) -> new SeasonFiles(call.work(), wanted).statement(call.id()))
                .asLarge()
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(ImportRoutes.IMPORT, (call, upload) -> ImportBooks.run(call.work(), upload));
        endpoints.add(ImportRoutes.LIST, call -> PastImports.all(call.work()));
        endpoints
                .add(ImportRoutes.REVERSE, call -> PastImports.reverse(call.work(), call.id()))
                .asLarge();
        endpoints.add(ImportRoutes.LOAD_STATEMENT, (call, upload) -> LoadStatements.run(call.work(), upload));
        endpoints
                .add(ImportRoutes.BANK_ROWS, (call, query) -> BankRows.waiting(call.work(), query))
                .asReport();
        endpoints.add(ImportRoutes.RECORDED, (call, none) -> BankRows.recordedFor(call.work(), call.id()));
        endpoints.add(ImportRoutes.DECIDE, (call, decision) -> BankRows.decide(call.work(), call.id(), decision));
    }

    @Override
    public void addExtensions(Extensions extensions) {
        extensions.add(AreaInitializer.class, CurrentTeam::found);
        extensions.add(ExpiredDataCleaner.class, BankRows::forgetOldTexts);
        extensions.add(MemberExporter.class, PlayerPrivacy::exportActor);
        extensions.add(MemberEraser.class, PlayerPrivacy::eraseMember);
        extensions.add(RestoreRules.class, new CashboxRestoreRules());
        extensions.add(MoveRules.class, new CashboxMoveRules());
        extensions.add(LegalTemplate.class, LegalTemplate.beside(CashboxArea.class, "legal_passages.txt"));
        extensions.add(
                DemoTenant.class,
                new DemoTenant(
                        "SV Grün-Weiß Lindenau II",
                        Optional.empty(),
                        (inDemo, tenantId, publicUrl) -> new SampleSeason(inDemo, tenantId).fill(publicUrl)));
    }
}
