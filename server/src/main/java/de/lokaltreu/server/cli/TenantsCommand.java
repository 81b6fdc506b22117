package de.lokaltreu.server.cli;

import static de.lokaltreu.server.schema.Tables.PLAN_CHANGES;

import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.Business;
import de.lokaltreu.server.club.guests.AgeRecords;
import de.lokaltreu.server.platform.mail.Letter;
import de.lokaltreu.server.platform.retention.ClockWatch;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.tenants.Suspension;
import de.lokaltreu.server.platform.work.Work;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists, suspends and resumes tenants, and sets their plan. Lists are tab-separated, for scripts too. */
@Command(name = "tenants", sortOptions = false)
final class TenantsCommand implements Runnable {
    @Mixin
    Operator operator = new Operator();

    private final Terminal terminal;
    private final Texts texts;

    TenantsCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    @Command(name = "list")
    public void run() {
        printForEach(
                "tenants.columns",
                (business, work) -> work.tenant().getErasedAt() != null
                        ? List.of()
                        : List.of(row(
                                work.tenantId(),
                                work.tenant().getName(),
                                CurrentTenant.ownersEmail(work).orElse(""),
                                work.tenant().getPlan(),
                                business.plan().use(work).stampsUsed(),
                                work.tenant().getSuspendedAt() == null ? "active" : "suspended")));
    }

    @Command(name = "plan-changes")
    void planChanges() {
        printForEach(
                "tenants.changeColumns",
                (business, work) -> work.sql()
                        .selectFrom(PLAN_CHANGES)
                        .orderBy(PLAN_CHANGES.ID)
                        .fetch(change -> row(change.getTenantId(), change.getAt(), change.getPlan())));
    }

    @Command(name = "suspend")
    void suspend(@Parameters(paramLabel = "TENANT_ID") UUID tenantId) {
        change(tenantId, (business, work) -> Suspension.begin(work));
    }

    @Command(name = "resume")
    void resume(@Parameters(paramLabel = "TENANT_ID") UUID tenantId) {
        change(tenantId, (business, work) -> Suspension.end(work));
    }

    @Command(name = "set-plan")
    void setPlan(
            @Parameters(paramLabel = "TENANT_ID") UUID tenantId,
            @Parameters(paramLabel = "starter|plus|premium") PlanName plan) {
        change(tenantId, (business, work) -> business.plan().change(work, plan));
    }

    @Command(name = "confirm-clock")
    void confirmClock() {
        operator.run((business, work) -> {
            ClockWatch.look(work);
            for (UUID tenantId : work.allTenants()) {
                work.enter(tenantId);
                ClockWatch.release(work);
            }
            return None.NONE;
        });
        terminal.out().println(texts.get("done"));
    }

    @Command(name = "share-id-checks")
    void shareIdChecks(@Parameters(paramLabel = "server|group") AgeRecords.Reach reach) {
        operator.run((business, work) -> AgeRecords.letChecksCount(work, reach));
        terminal.out().println(texts.get("done"));
    }

    private void change(UUID tenantId, BiConsumer<Business, Work> change) {
        operator.run((business, work) -> {
            if (!work.tryEnter(tenantId) || work.tenant().getErasedAt() != null) {
                throw Failure.of("noTenant", tenantId);
            }
            change.accept(business, work);
            return None.NONE;
        });
        terminal.out().println(texts.get("done"));
    }

    private void printForEach(String columns, BiFunction<Business, Work, List<String>> rows) {
        operator.run((business, work) -> {
            terminal.out().println(texts.get(columns));
            for (UUID tenantId : work.allTenants()) {
                work.enter(tenantId);
                rows.apply(business, work).forEach(terminal.out()::println);
            }
            return None.NONE;
        });
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells).map(cell -> Letter.oneLine(cell.toString())).collect(Collectors.joining("\t"));
    }
}
