package de.lokaltreu.server.app.cli;

import static de.lokaltreu.server.schema.Tables.PLAN_CHANGES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.app.ServerComponents;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.kernel.db.StoredEnums;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.clock.ClockJumpDetector;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.tenants.TenantSuspension;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists, suspends, resumes and moves tenants, and sets their plan. Lists are tab-separated, for scripts too. */
@Command(name = "tenants", sortOptions = false)
final class TenantsCommand implements Runnable {
    @Mixin
    OperatorSession operator = new OperatorSession();

    private final Terminal terminal;
    private final CliTexts texts;

    TenantsCommand(Terminal terminal, CliTexts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    @Command(name = "list")
    public void run() {
        printForEach(
                "tenants.columns",
                (components, work) -> work.tenant().getErasedAt() != null
                        ? List.of()
                        : List.of(row(
                                work.tenantId(),
                                work.tenant().getName(),
                                CurrentTenant.ownersEmail(work).orElse(""),
                                StoredEnums.text(work.tenant().getPlan()),
                                components.plan().use(work).stampsUsed(),
                                statusOf(work))));
    }

    private static String statusOf(UnitOfWork work) {
        return switch (work.presence()) {
            case MOVED_AWAY -> "moved";
            case ARRIVING -> "arriving";
            case HERE, LEAVING -> work.tenant().getSuspendedAt() == null ? "active" : "suspended";
        };
    }

    @Command(name = "export")
    void export(
            @Parameters(paramLabel = "TENANT_ID") UUID tenantId,
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--moved-to", paramLabel = "URL") @Nullable String movedTo) {
        Optional<URI> newAddress = Optional.ofNullable(movedTo)
                .map(url ->
                        PublicAddress.origin(url).orElseThrow(() -> CommandException.wrongCall("value", "--moved-to")));
        new TenantFiles(operator.storage, terminal, texts).export(tenantId, file, newAddress);
    }

    @Command(name = "import")
    void importFile(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--plan", paramLabel = "starter|plus|premium") @Nullable PlanName plan) {
        new TenantFiles(operator.storage, terminal, texts).importFrom(file, requireNonNullElse(plan, PlanName.PREMIUM));
    }

    @Command(name = "plan-changes")
    void planChanges() {
        printForEach(
                "tenants.changeColumns",
                (components, work) -> work.sql()
                        .selectFrom(PLAN_CHANGES)
                        .orderBy(PLAN_CHANGES.ID)
                        .fetch(change ->
                                row(change.getTenantId(), change.getAt(), StoredEnums.text(change.getPlan()))));
    }

    @Command(name = "suspend")
    void suspend(@Parameters(paramLabel = "TENANT_ID") UUID tenantId) {
        change(tenantId, (components, work) -> TenantSuspension.begin(work));
    }

    @Command(name = "resume")
    void resume(@Parameters(paramLabel = "TENANT_ID") UUID tenantId) {
        change(tenantId, (components, work) -> TenantSuspension.end(work));
    }

    @Command(name = "set-plan")
    void setPlan(
            @Parameters(paramLabel = "TENANT_ID") UUID tenantId,
            @Parameters(paramLabel = "starter|plus|premium") PlanName plan) {
        change(tenantId, (components, work) -> components.plan().change(work, plan));
    }

    @Command(name = "confirm-clock")
    void confirmClock() {
        operator.run((components, work) -> {
            ClockJumpDetector.look(work);
            for (UUID tenantId : work.allTenants()) {
                work.enter(tenantId);
                ClockJumpDetector.release(work);
            }
            return None.NONE;
        });
        terminal.out().println(texts.get("done"));
    }

    @Command(name = "share-id-checks")
    void shareIdChecks(@Parameters(paramLabel = "server|group") AgeRecords.Reach reach) {
        operator.run((components, work) -> AgeRecords.letChecksCount(work, reach));
        terminal.out().println(texts.get("done"));
    }

    private void change(UUID tenantId, BiConsumer<ServerComponents, UnitOfWork> change) {
        operator.run((components, work) -> {
            if (!work.tryEnter(tenantId) || work.tenant().getErasedAt() != null) {
                throw CommandException.of("noTenant", tenantId);
            }
            change.accept(components, work);
            return None.NONE;
        });
        terminal.out().println(texts.get("done"));
    }

    private void printForEach(String columns, BiFunction<ServerComponents, UnitOfWork, List<String>> rows) {
        operator.run((components, work) -> {
            terminal.out().println(texts.get(columns));
            for (UUID tenantId : work.allTenants()) {
                work.enter(tenantId);
                rows.apply(components, work).forEach(terminal.out()::println);
            }
            return None.NONE;
        });
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> MailTemplate.oneLine(cell.toString()))
                .collect(Collectors.joining("\t"));
    }
}
