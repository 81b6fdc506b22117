package de.lokaltreu.server.testing;

import static org.awaitility.Awaitility.await;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.server.app.Hosting;
import de.lokaltreu.server.app.InstalledAreas;
import de.lokaltreu.server.app.MessagingSettings;
import de.lokaltreu.server.app.Server;
import de.lokaltreu.server.app.ServerSettings;
import de.lokaltreu.server.areas.stamps.passes.WalletSettings;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.kernel.limits.LimitSettings;
import de.lokaltreu.server.operations.backup.AutomaticBackup;
import de.lokaltreu.server.operations.backup.BackupTarget;
import de.lokaltreu.server.operations.cluster.RedisAddress;
import de.lokaltreu.server.operations.connectivity.ReachOptions;
import de.lokaltreu.server.operations.moves.Operator;
import de.lokaltreu.server.operations.tls.AcmeIssuer;
import de.lokaltreu.server.platform.accounts.Passwords;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.messaging.push.PushOrigins;
import de.lokaltreu.server.platform.messaging.sms.SmsGateway;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.platform.services.PlatformServices;
import de.lokaltreu.server.testing.wallet.TestWallets;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jooq.DSLContext;

/** The real server in this process, on loopback, with a database of its own and a clock that tests move. */
public final class TestServer implements AutoCloseable {
    /** By default anyone may register, the rate limits are off, and hashing a password is cheap. */
    public static final class Options {
        private RegistrationMode registration = RegistrationMode.OPEN;
        private String rateLimits = "off";
        private List<String> trustedProxies = List.of();
        private Passwords.Cost passwordCost = new Passwords.Cost(64, 1);
        private URI publicUrl;
        private String domain;
        private List<String> plans = List.of();
        private Operator operator = Operator.UNNAMED;
        private MailSettings mail;
        private Hosting hosting = Hosting.NONE;
        private BackupTarget backup;
        private boolean backsUpByDefault;
        private DatabaseAddress database;
        private DataFolder folder;
        private Instant start;
        // Nothing listens there, so no test can reach a real issuer.
        private AcmeIssuer issuer = new AcmeIssuer(URI.create("https://127.0.0.1:1/directory"), null);
        private String pushOrigin = "http://127.0.0.1:1";
        private SmsGateway sms;
        private List<Path> programFolders = List.of();
        private String host = "127.0.0.1";
        private WalletSettings wallet = TestWallets.NONE;
        private final List<Function<PlatformServices, Area>> areas = new ArrayList<>();

        /** Besides those that the server comes with. */
        public Options area(Function<PlatformServices, Area> further) {
            areas.add(further);
            return this;
        }

        public Options registration(RegistrationMode mode) {
            registration = mode;
            return this;
        }

        /** With passwords at their real cost, which is one of the things that limits guard. */
        public Options rateLimits(String limits) {
            rateLimits = limits;
            passwordCost = Passwords.Cost.OWASP;
            return this;
        }

        /** After {@link #rateLimits}, for a test that counts requests and not their cost. */
        public Options cheapPasswords() {
            passwordCost = new Passwords.Cost(64, 1);
            return this;
        }

        public Options trustedProxy(String range) {
            trustedProxies = List.of(range);
            return this;
        }

        public Options plans(String... changes) {
            plans = List.of(changes);
            return this;
        }

        public Options operator(String name, int largestMoveMegabytes) {
            operator = new Operator(Optional.of(name), largestMoveMegabytes);
            return this;
        }

        /** As the operator's mail server. */
        public Options mail(MailSettings settings) {
            mail = settings;
            return this;
        }

        public Options wallet(WalletSettings settings) {
            wallet = settings;
            return this;
        }

        public Options sms(SmsGateway gateway) {
            sms = gateway;
            return this;
        }

        public Options pushOrigin(String origin) {
            pushOrigin = origin;
            return this;
        }

        public Options issuer(AcmeIssuer local) {
            issuer = local;
            return this;
        }

        /** Where tunnel programs are looked for; by default nowhere. */
        public Options programsIn(Path folder) {
            programFolders = List.of(folder);
            return this;
        }

        /** Another loopback address, such as 127.0.0.2. */
        public Options host(String loopback) {
            host = loopback;
            return this;
        }

        public Options hosting(Hosting chosen) {
            hosting = chosen;
            return this;
        }

        public Options redis(TestRedis redis) {
            return redis(redis, Hosting.Role.ALL);
        }

        public Options redis(TestRedis redis, Hosting.Role role) {
            return hosting(new Hosting(
                    role,
                    Optional.of(RedisAddress.parse(redis.url())),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()));
        }

        /** Into the data folder, as every real server does. That takes a second each time, which most tests save. */
        public Options backsUpByDefault() {
            backsUpByDefault = true;
            return this;
        }

        public Options backup(BackupTarget target) {
            backup = target;
            return this;
        }

        /** One that another server uses too; by default a new one. */
        public Options database(DatabaseAddress shared) {
            database = shared;
            return this;
        }

        /** By default a new one. */
        public Options folder(DataFolder existing) {
            folder = existing;
            return this;
        }

        /** Where the clock stands as the server starts. */
        public Options startingAt(Instant moment) {
            start = moment;
            return this;
        }

        /** As {@code --acme-domain} with this public URL. */
        public Options domain(String url) {
            domain = url;
            return this;
        }

        public Options publicUrl(String url) {
            publicUrl = URI.create(url);
            return this;
        }
    }

    private final Options options;
    private final TestClock clock = new TestClock();
    private final DataFolder folder;
    private final DatabaseAddress databaseAddress;
    private Database database;
    private Server server;
    private int port;

    private TestServer(Options options) {
        this.options = options;
        folder = options.folder != null ? options.folder : new DataFolder(TestPostgres.newFolder());
        if (options.start != null) {
            clock.set(options.start);
        }
        databaseAddress = options.database != null ? options.database : TestPostgres.newMigratedDatabase();
        database = Database.open(databaseAddress, earlier -> {});
        resume();
    }

    public static TestServer start() {
        return start(options -> options);
    }

    /** On a PostgreSQL that waits for the disk as a shop's does, for tests that measure. */
    public static TestServer startDurable() {
        return start(options -> options.database(TestPostgres.newDurableDatabase()));
    }

    public static TestServer start(UnaryOperator<Options> choose) {
        return new TestServer(choose.apply(new Options()));
    }

    /** Stops answering, as if the network were gone. */
    public void pause() {
        if (server != null) {
            server.close();
            server = null;
        }
    }

    /** Starts again, on the same port and data. */
    public void resume() {
        pause();
        var settings = new ServerSettings(
                new InetSocketAddress(options.host, port),
                new ReachOptions(
                        options.publicUrl == null
                                ? Optional.ofNullable(options.domain)
                                        .map(ReachSettings::domain)
                                        .orElse(null)
                                : new ReachSettings(
                                        options.publicUrl.getScheme().equals("https") ? Way.TUNNEL : Way.WIFI,
                                        options.publicUrl.toString(),
                                        "",
                                        null,
                                        null,
                                        null,
                                        null),
                        options.trustedProxies,
                        options.issuer,
                        null,
                        () -> options.programFolders),
                options.registration,
                LimitSettings.parse(options.rateLimits, InstalledAreas.rateLimits()),
                options.passwordCost,
                PlanCatalog.parse(options.plans),
                options.operator,
                Optional.ofNullable(options.mail),
                new MessagingSettings(Optional.ofNullable(options.sms), PushOrigins.parse(List.of(options.pushOrigin))),
                Optional.ofNullable(options.backup),
                options.hosting,
                Stream.concat(InstalledAreas.all(options.wallet).stream(), options.areas.stream())
                        .toList());
        server = new Server(settings, folder, database, clock);
        server.start();
        if (!options.backsUpByDefault && server.components().makesBackups()) {
            AutomaticBackup backup = server.backup();
            server.tasks().assign(BackupRequests.BACK_UP, all -> {
                if (backup.secondPlace().isPresent()) {
                    backup.runIfDue();
                } else {
                    sql().execute("DELETE FROM backup_requests");
                }
            });
        }
        port = server.address().localUrl().getPort();
    }

    /** Starts again with another {@code --public-url}. The address before becomes a former one. */
    public void moveTo(String publicUrl) {
        options.publicUrl(publicUrl);
        resume();
    }

    /** Starts again on another loopback address, as if the router had given it to the PC. */
    public void moveToHost(String loopback) {
        options.host(loopback);
        resume();
    }

    public String folderToken() {
        return folder.folderToken().orElseThrow();
    }

    public Fingerprint fingerprint() {
        return server.address().ownCertificate();
    }

    /** With no connection to the database either. */
    public void whileSwitchedOff(Runnable step) {
        switchOff();
        await().until(() -> TestPostgres.isUnused(databaseAddress));
        try {
            step.run();
        } finally {
            database = Database.open(databaseAddress, earlier -> {});
            resume();
        }
    }

    public URI url() {
        return URI.create("http://" + options.host + ":" + port);
    }

    public TestClock clock() {
        return clock;
    }

    public DataFolder folder() {
        return folder;
    }

    /** For {@code --database-url}. */
    public String databaseUrl() {
        return TestPostgres.urlOf(databaseAddress);
    }

    public Database database() {
        return database;
    }

    public DatabaseAddress databaseAddress() {
        return databaseAddress;
    }

    /** As the database's superuser, past row-level security. */
    public DSLContext sql() {
        return database.asOwner();
    }

    public Server inside() {
        return server;
    }

    public Site site() {
        return new Site(url(), clock);
    }

    /** Jobs run only when a test says so. Returns once the tasks that they cause are done too. */
    public void runJob(String name) {
        server.jobs().all().stream()
                .filter(job -> job.name().equals(name))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        finishTasks();
    }

    /** Runs the clean-up as if the clock had got there step by step. */
    public void cleanUpAt(Instant moment) {
        clock.set(moment);
        sql().execute("DELETE FROM clock_readings");
        runJob("clean-up");
    }

    /** Returns once warnings are raised and mails tried. */
    public void finishTasks() {
        // Twice, as a warning is one task and its mail another.
        server.tasks().finish();
        server.tasks().finish();
    }

    /** A new tenant on Premium, with a new owner. */
    public TestShop shop() {
        return shop("Salon Sonne");
    }

    public TestShop shop(String name) {
        TestShop shop = site().register(name, folder.setupToken().orElse(null));
        sql().execute("UPDATE tenants SET plan = 'premium' WHERE id = ?", shop.id());
        return shop;
    }

    /** For a name with control characters, which a release has accepted and so may be stored. */
    public TestShop withStoredName(TestShop shop, String name) {
        sql().execute("UPDATE tenants SET name = ?, revision = DEFAULT WHERE id = ?", name, shop.id());
        return shop;
    }

    /** A browser without a cookie. */
    public TestCustomer customer() {
        return site().customer();
    }

    @Override
    public void close() {
        switchOff();
        if (options.database == null) {
            TestPostgres.dropSoon(databaseAddress);
        }
    }

    private void switchOff() {
        pause();
        database.close();
    }
}
