package de.lokaltreu.server.app;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.kernel.cluster.ClusterCoordinator;
import de.lokaltreu.server.kernel.cluster.SingleServerCoordinator;
import de.lokaltreu.server.kernel.crypto.FolderToken;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.jobs.Job;
import de.lokaltreu.server.kernel.limits.LocalCounters;
import de.lokaltreu.server.kernel.live.LiveEvents;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.telemetry.Metrics;
import de.lokaltreu.server.kernel.transactions.AfterCommitTasks;
import de.lokaltreu.server.kernel.transactions.AuditListener;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.backup.AutomaticBackup;
import de.lokaltreu.server.operations.backup.BackupEndpoints;
import de.lokaltreu.server.operations.backup.BackupTarget;
import de.lokaltreu.server.operations.backup.ConfirmedSheets;
import de.lokaltreu.server.operations.backup.ResetPasswordAtPc;
import de.lokaltreu.server.operations.backup.SheetEndpoints;
import de.lokaltreu.server.operations.backup.WriteBackup;
import de.lokaltreu.server.operations.cleanup.CleanUp;
import de.lokaltreu.server.operations.cluster.RedisCoordinator;
import de.lokaltreu.server.operations.connectivity.ReachEndpoints;
import de.lokaltreu.server.operations.connectivity.Reachability;
import de.lokaltreu.server.operations.monitoring.MetricsPort;
import de.lokaltreu.server.operations.moves.TenantMoves;
import de.lokaltreu.server.operations.status.StatusEndpoints;
import de.lokaltreu.server.platform.accounts.AccountAuthenticator;
import de.lokaltreu.server.platform.accounts.AccountEndpoints;
import de.lokaltreu.server.platform.accounts.Passwords;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.alerts.AlertEndpoints;
import de.lokaltreu.server.platform.alerts.FailedScans;
import de.lokaltreu.server.platform.alerts.ServerAdmins;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.area.TaskWorker;
import de.lokaltreu.server.platform.audit.ArchiveAuditExports;
import de.lokaltreu.server.platform.audit.AuditEvidence;
import de.lokaltreu.server.platform.audit.SealAuditLog;
import de.lokaltreu.server.platform.audit.SealFolder;
import de.lokaltreu.server.platform.audit.SharedSealKey;
import de.lokaltreu.server.platform.clock.ClockJumpDetector;
import de.lokaltreu.server.platform.devices.DeviceAuthenticator;
import de.lokaltreu.server.platform.devices.DeviceEndpoints;
import de.lokaltreu.server.platform.devices.DeviceLinks;
import de.lokaltreu.server.platform.devices.PairedDevices;
import de.lokaltreu.server.platform.events.OrganiseEvents;
import de.lokaltreu.server.platform.legal.LegalTexts;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.members.ConfirmEmail;
import de.lokaltreu.server.platform.members.MemberEndpoints;
import de.lokaltreu.server.platform.messaging.mail.MailDispatcher;
import de.lokaltreu.server.platform.messaging.mail.MailOutbox;
import de.lokaltreu.server.platform.messaging.mail.MailSetUp;
import de.lokaltreu.server.platform.messaging.push.PushDispatcher;
import de.lokaltreu.server.platform.messaging.push.PushOutbox;
import de.lokaltreu.server.platform.messaging.push.PushSubscriptions;
import de.lokaltreu.server.platform.messaging.settings.MailSettingsEndpoints;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.platform.onboarding.CreateTenant;
import de.lokaltreu.server.platform.onboarding.OnboardingEndpoints;
import de.lokaltreu.server.platform.onboarding.RegisterOwner;
import de.lokaltreu.server.platform.plans.TenantPlan;
import de.lokaltreu.server.platform.privacy.AccountPrivacy;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.platform.services.PlatformServices;
import de.lokaltreu.server.platform.tenants.TenantEndpoints;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What Lokaltreu does, wired together on a database. The server adds HTTP to it; the operator's commands use it as it is. */
public final class ServerComponents {
    final LiveEvents live = new LiveEvents();
    final AfterCommitTasks tasks = new AfterCommitTasks();
    final Endpoints endpoints = new Endpoints();
    final FolderToken folderToken = new FolderToken();
    final Metrics metrics;
    final ClusterCoordinator cluster;
    final SetupToken setupToken;
    final ConfirmedSheets sheets;
    final Reachability reachability;
    final AutomaticBackup backup;

    private final Hosting hosting;
    private final SharedSealKey sealKey;
    private final Transactions transactions;
    private final PublicAddress address;
    private final Areas areas = new Areas();
    private final List<AuditListener> auditListeners = new ArrayList<>(List.of(BackupRequests::onAudit));
    private final RegisterOwner registerOwner;
    private final AccountEndpoints accounts;
    private final TenantPlan plan;
    private final MailDispatcher mailDispatcher;
    private final PushDispatcher pushDispatcher;
    private final SealAuditLog seals;
    private final AuditEvidence evidence;
    private final TenantMoves moves;

    public ServerComponents(ServerSettings settings, DataFolder folder, Database database, Clock clock) {
        hosting = settings.hosting();
        metrics = hosting.metricsAt().isPresent() ? new Metrics(MetricsPort.newRegistry()) : Metrics.discarded();
        FailedScans.countIn(metrics);
        cluster = hosting.redis()
                .<ClusterCoordinator>map(redis -> new RedisCoordinator(redis, live, clock))
                .orElseGet(() -> new SingleServerCoordinator(new LocalCounters(clock)));
        transactions = new Transactions(
                database,
                live,
                tasks,
                clock,
                (work, action) -> auditListeners.forEach(listener -> listener.onAudit(work, action)));
        address = new PublicAddress(settings.listenOn().getAddress());
        var mail = new MailSetUp(settings.mail(), settings.registration());
        var confirmEmail = new ConfirmEmail(mail, address);
        var passwords = new Passwords(settings.passwordCost());
        var platform = new PlatformServices(
                transactions,
                address,
                areas,
                settings.plans(),
                new SignUp(passwords, transactions),
                new AdmitMember(areas, confirmEmail),
                confirmEmail,
                mail,
                new TextMessages(settings.messaging().sms(), transactions));
        List<Area> installed =
                settings.areas().stream().map(area -> area.apply(platform)).toList();
        installed.forEach(areas::install);
        auditListeners.addAll(areas.all(AuditListener.class));
        sheets = new ConfirmedSheets(
                folder,
                settings.backup().map(BackupTarget::passphrase),
                settings.registration() == RegistrationMode.OPEN);
        setupToken = new SetupToken(folder, sheets::startOverIfErased);
        registerOwner = new RegisterOwner(settings.registration(), setupToken, new CreateTenant(areas), passwords);
        accounts = new AccountEndpoints(address, passwords);
        plan = new TenantPlan(settings.plans(), settings.registration(), areas, PairedDevices::atCounter, metrics);
        mailDispatcher = new MailDispatcher(transactions, mail);
        pushDispatcher = new PushDispatcher(transactions, settings.messaging().push(), address);
        var sealFolder = new SealFolder(folder);
        sealKey = new SharedSealKey(sealFolder, database, cluster);
        seals = new SealAuditLog(database, sealFolder);
        evidence = new AuditEvidence(seals, sealFolder);
        moves = new TenantMoves(platform, seals, sealFolder, setupToken, database.schemaVersion());
        var serverAdmins = new ServerAdmins(settings.registration(), live, folderToken);
        reachability = new Reachability(settings.reach(), address, folder, transactions, serverAdmins);
        backup = new AutomaticBackup(
                settings.backup(),
                folder,
                database,
                new WriteBackup(database, sealFolder, clock),
                transactions,
                address,
                serverAdmins);

        endpoints.addAuthenticator(new AccountAuthenticator(areas));
        endpoints.addAuthenticator(new DeviceAuthenticator());
        accounts.addTo(endpoints);
        StatusEndpoints.addTo(endpoints, address, settings.registration());
        new AccountPrivacy(accounts.credentials(), setupToken, areas).addTo(endpoints);
        OnboardingEndpoints.addTo(endpoints, registerOwner, areas, settings.registration());
        TenantEndpoints.addTo(endpoints);
        new MemberEndpoints(mail).addTo(endpoints, confirmEmail, areas);
        new OrganiseEvents(areas).addTo(endpoints.ofMembers());
        PushSubscriptions.addTo(endpoints.ofMembers(), settings.messaging().push());
        DeviceEndpoints.addTo(endpoints, new DeviceLinks(settings.plans()), address, areas);
        plan.addTo(endpoints);
        new MailSettingsEndpoints(mail).addTo(endpoints);
        ClockJumpDetector.addTo(endpoints);
        AlertEndpoints.addTo(endpoints, mail);
        evidence.addTo(endpoints, areas);
        var reach = new ReachEndpoints(reachability, address, serverAdmins);
        reach.addTo(endpoints);
        moves.addDepartures(endpoints, accounts.checkPassword());
        moves.addArrivals(endpoints, settings.operator(), serverAdmins, reach::addresses);
        new BackupEndpoints(backup, folder, serverAdmins).addTo(endpoints);
        new SheetEndpoints(sheets, folder, serverAdmins, accounts.checkPassword()).addTo(endpoints);
        new ResetPasswordAtPc(folderToken, sheets, accounts.resetPassword()).addTo(endpoints);
        new LegalTexts(
                        areas,
                        mail,
                        address,
                        () -> backup.secondPlace().isPresent(),
                        settings.registration(),
                        settings.operator().name())
                .addTo(endpoints);
        installed.forEach(area -> area.addRoutes(endpoints.of(area.name())));
    }

    /** For a server alone. What a command leaves undone, the jobs find. */
    void startTasks() {
        if (makesBackups()) {
            backup.checkSettings();
        }
        if (hosting.role() != Hosting.Role.API) {
            tasks.assign(MailOutbox.SEND, mailDispatcher::sendDue);
            tasks.assign(PushOutbox.SEND, pushDispatcher::sendDue);
            tasks.assign(BackupRequests.BACK_UP, all -> backup.runIfDue());
            tasks.assign(Reachability.RENEW, all -> reachability.renewCertificateIfDue());
            areas.all(TaskWorker.class).forEach(worker -> tasks.assign(worker.task(), worker.action()));
        }
        tasks.assign(TenantPlan.CHECK_USE, tenantId -> transactions.inTenant(tenantId, plan::warnIfDue));
        tasks.assign(FailedScans.CHECK, tenantId -> transactions.inTenant(tenantId, FailedScans::check));
    }

    /** The cluster is named after its database, so that two which share a Redis do not hear each other. */
    void joinCluster() {
        hosting.sealKey().ifPresent(sealKey.folder()::adopt);
        boolean throughRedis = hosting.redis().isPresent() && hosting.sealKey().isEmpty();
        if (throughRedis) {
            sealKey.folder().getKeyBy(sealKey::agree);
        }
        cluster.join(address.ownCertificate().text(), throughRedis ? sealKey::agree : () -> {});
    }

    List<Job> jobs() {
        return Stream.concat(platformJobs().stream(), areas.all(Job.class).stream())
                .toList();
    }

    private List<Job> platformJobs() {
        return List.of(
                new Job("clock", Duration.ofMinutes(1), () -> transactions.asSystem(ClockJumpDetector::look)),
                new Job("seal", Duration.ofMinutes(5), () -> transactions.inEachTenant(seals::seal)),
                new Job("plan-warnings", Duration.ofHours(1), () -> transactions.inEachTenant(plan::warnIfDue)),
                new Job("audit-exports", Duration.ofHours(1), () -> {
                    transactions.inEachTenant(evidence::exportIfDue);
                    hosting.storage().ifPresent(store -> new ArchiveAuditExports(store, transactions).run());
                }),
                new Job("seal-check", Duration.ofDays(1), () -> transactions.inEachTenant(evidence::alertIfBroken)),
                new Job("clean-up", Duration.ofDays(1), new CleanUp(transactions, areas, seals, moves.cleanUp)::run),
                new Job("safety-copies", Duration.ofDays(1), backup::deleteOldSafetyCopies),
                new Job(
                        "backup",
                        Duration.ofSeconds(30),
                        () -> tasks.start(BackupRequests.BACK_UP, UnitOfWork.NO_TENANT)),
                new Job(
                        "certificate",
                        Duration.ofMinutes(1),
                        () -> tasks.start(Reachability.RENEW, UnitOfWork.NO_TENANT)),
                new Job("mail", Duration.ofSeconds(15), mailDispatcher::startForAllWaiting),
                new Job("push", Duration.ofSeconds(15), pushDispatcher::startForAllWaiting));
    }

    /** In a cluster the workers do, whichever has the turn. */
    public boolean makesBackups() {
        return hosting.role() != Hosting.Role.API;
    }

    public Transactions transactions() {
        return transactions;
    }

    public PublicAddress address() {
        return address;
    }

    public Areas areas() {
        return areas;
    }

    public RegisterOwner registerOwner() {
        return registerOwner;
    }

    public AccountEndpoints accounts() {
        return accounts;
    }

    public TenantMoves moves() {
        return moves;
    }

    public TenantPlan plan() {
        return plan;
    }
}
