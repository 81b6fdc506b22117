package de.lokaltreu.acceptance.drills;

import static de.lokaltreu.server.testing.LargeData.times;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.audit.AuditExport;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.reports.SeasonFile;
import de.lokaltreu.api.cashbox.reports.SeasonFile.FileFormat;
import de.lokaltreu.api.cashbox.reports.SeasonRoutes;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.NewGuest;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.privacy.LegalRoutes;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.stamps.NewStampCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.testing.LargeData;
import de.lokaltreu.server.testing.Race;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.ServerProcess;
import de.lokaltreu.server.testing.Site;
import de.lokaltreu.server.testing.SlowClient;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** Huge input, slow clients and crowds at one server process in the shipped heap, while a counter stamps throughout. */
@Tag("slow")
class ShippedHeapTest {
    private static final StringBuilder FIGURES = new StringBuilder();

    private static TestServer database;
    private static ServerProcess server;
    private static Site site;
    private static TestDevice counter;

    private final ScheduledExecutorService staff = Executors.newSingleThreadScheduledExecutor();
    private final Queue<Long> stampMillis = new ConcurrentLinkedQueue<>();
    private final long begun = System.nanoTime();
    private ScheduledFuture<?> stamping;

    @BeforeAll
    static void start() throws IOException {
        database = TestServer.startDurable();
        database.pause();
        server = ServerProcess.run(
                ServerProcess.shippedHeap(),
                "server",
                "--port",
                "0",
                "--registration",
                "open",
                "--trusted-proxy",
                "127.0.0.1",
                "--data",
                database.folder().path().toString(),
                "--database-url",
                database.databaseUrl());
        site = server.awaitReady();
        counter = owner(AreaName.STAMPS).pairDevice("Tresen");
    }

    @AfterAll
    static void stop() throws IOException {
        Measurements.keep("shipped-heap", FIGURES.append(server.peakMemory()));
        server.close();
        database.close();
    }

    @BeforeEach
    void startStamping() {
        stamping = staff.scheduleWithFixedDelay(this::stamp, 0, 300, TimeUnit.MILLISECONDS);
    }

    private void stamp() {
        long tapped = System.nanoTime();
        site.customer().claim(counter.call(StampRoutes.ISSUE, new NewStampCode(1)));
        stampMillis.add(Duration.ofNanos(System.nanoTime() - tapped).toMillis());
    }

    @AfterEach
    void noStampHasFailedAndNothingRanOutOfMemory(TestInfo test) throws Exception {
        staff.shutdown();
        assertThat(staff.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        if (!stamping.isCancelled()) {
            stamping.get();
        }
        FIGURES.append("%s: %d s, %d stamps, the slowest %d ms%n"
                .formatted(
                        test.getDisplayName(),
                        Duration.ofNanos(System.nanoTime() - begun).toSeconds(),
                        stampMillis.size(),
                        Collections.max(stampMillis)));
        assertThat(server.errors()).doesNotContain("OutOfMemory", " ERROR ");
    }

    private static TestShop owner(AreaName area) {
        TestShop owner = site.register("Übung", null).withAreas(area);
        database.sql().execute("UPDATE tenants SET plan = 'premium' WHERE id = ?", owner.id());
        return owner;
    }

    private static Request upload(Route<Upload, ?> route, Upload.Part file) {
        return Request.to(route, new Upload(List.of(file), false));
    }

    @Test
    void strangersUploadsAndBodiesThatNeverFinish() {
        Request anonymous = upload(ImportRoutes.IMPORT, Upload.Part.file("gross.csv", new byte[18_000_000]));
        List<SlowClient> stalled = Stream.generate(() -> new SlowClient(site)
                        .announce(Request.to(StampRoutes.CLAIM).forwardedFor("192.0.2.1"), 65_000)
                        .send(" ".repeat(60_000)))
                .limit(1200)
                .toList();

        assertThat(Race.of(30, stranger -> site.send(anonymous).error())).containsOnly(CoreError.UNAUTHENTICATED);

        // Those past the address's limit are told that instead.
        assertThat(stalled).extracting(client -> client.reply().status()).containsOnly(408, 429);
        stalled.forEach(SlowClient::close);
    }

    @Test
    void filesThatWouldFillTheHeapAreRefusedAllAtOnce() {
        TestShop treasurer = owner(AreaName.CASHBOX);
        List<Request> uploads = List.of(
                upload(ImportRoutes.IMPORT, TestTeam.file("a.json", "{\"users\":[" + "{},".repeat(6_000_000) + "{}]}")),
                upload(
                        ImportRoutes.IMPORT,
                        TestTeam.file("b.json", "{\"users\":[" + "[[0]],".repeat(3_000_000) + "{}]}")),
                upload(ImportRoutes.IMPORT, TestTeam.file("a.csv", "Name\n" + "a;".repeat(9_000_000))),
                upload(
                        ImportRoutes.IMPORT,
                        TestTeam.file(
                                "b.csv", LargeData.PUNISHMENTS + "2026-01-01;A;B;2026-01-01;1\n".repeat(700_000))),
                upload(ImportRoutes.IMPORT, LargeData.zip("a.zip", Map.of("a.csv", "a".repeat(100_000_000)))),
                upload(ImportRoutes.IMPORT, LargeData.workbook("", "<si><t>a</t></si>".repeat(3_500_000))),
                upload(
                        ImportRoutes.IMPORT,
                        LargeData.workbook("<row r='2'>" + "<c><v>1</v></c>".repeat(4_000_000) + "</row>", "")),
                upload(ImportRoutes.LOAD_STATEMENT, LargeData.camt("<Ntry>" + "<a/>".repeat(4_500_000) + "</Ntry>")),
                upload(ImportRoutes.LOAD_STATEMENT, LargeData.camt(LargeData.camtEntry("ş".repeat(9_000_000)))),
                upload(
                        ImportRoutes.LOAD_STATEMENT,
                        LargeData.camt(LargeData.camtEntry("a").repeat(100_000))));

        assertThat(Race.of(
                        uploads.size(),
                        each -> treasurer.send(uploads.get(each)).error()))
                .containsOnly(CashboxError.IMPORT_UNREADABLE);
    }

    @Test
    void theLargestBooksThatTheLimitsAllowAreImportedReadPrintedAndReversed() {
        TestShop treasurer = owner(AreaName.CASHBOX);
        UUID latest = null;
        for (int from : List.of(0, 60_000)) {
            latest = treasurer
                    .send(upload(ImportRoutes.IMPORT, LargeData.paidFines(from, 60_000)))
                    .answerOf(ImportRoutes.IMPORT)
                    .id();
        }
        assertThat(treasurer
                        .send(upload(ImportRoutes.IMPORT, LargeData.paidFines(120_000, 60_000)))
                        .json()
                        .at("/faults/0/cause")
                        .asString())
                .isEqualTo("TOO_MANY_IMPORTED");

        assertThat(Race.of(
                        4,
                        reader -> treasurer
                                .call(BookRoutes.ENTRIES, EntryQuery.of(null))
                                .items()))
                .noneMatch(List::isEmpty);
        for (FileFormat format : FileFormat.values()) {
            assertThat(treasurer.refusal(SeasonRoutes.REPORT, new SeasonFile(format, null, null)))
                    .isNull();
        }
        assertThat(treasurer.callOn(latest, ImportRoutes.REVERSE).reversedAt()).isNotNull();
    }

    @Test
    void theLargestDatabaseStatementAndPdfThatTheLimitsAllowWork() {
        TestShop treasurer = owner(AreaName.CASHBOX);
        String fines = times(56_000, fine -> (fine == 0 ? "" : ",") + """
                {"id": "f%d",
                 "amount": 1.5,
                 "paid": true,
                 "date": "2025-01-01",
                 "paidAt": "2025-01-02",
                 "reason": "Zu spät Nr. %d"}""".formatted(fine, fine));
        Upload.Part balanceUp =
                TestTeam.file("daten.json", "{\"users\":{\"a\":{\"name\":\"Mara\",\"fines\":[" + fines + "]}}}");
        Upload.Part statement = LargeData.camt(times(20_000, row -> LargeData.camtEntry(row + " Beitrag".repeat(90))));
        Upload.Part cashBook = TestTeam.file(
                "kasse.csv",
                "transaction_date;transaction_amount;transaction_subject\n"
                        + times(10_000, row -> "2025-01-01;100;" + row + " Spende".repeat(20) + "\n"));

        assertThat(treasurer
                        .send(upload(ImportRoutes.IMPORT, balanceUp))
                        .answerOf(ImportRoutes.IMPORT)
                        .added())
                .isEqualTo(1 + 56_000);
        assertThat(treasurer
                        .send(upload(ImportRoutes.LOAD_STATEMENT, statement))
                        .answerOf(ImportRoutes.LOAD_STATEMENT)
                        .added())
                .isEqualTo(20_000);
        assertThat(treasurer.send(Request.to(ImportRoutes.BANK_ROWS)).status()).isEqualTo(200);
        assertThat(treasurer.send(upload(ImportRoutes.IMPORT, cashBook)).error())
                .isNull();
        assertThat(treasurer.refusal(SeasonRoutes.REPORT, new SeasonFile(FileFormat.PDF, null, null)))
                .isNull();
    }

    @Test
    void manyLargePicturesAtOnce() {
        TestShop club = owner(AreaName.CLUB);
        TestShop salon = owner(AreaName.STAMPS);
        TestMember guest = site.signIn(join(club, "192.0.2.3"), TestShop.PASSWORD);
        Request photo = Request.to(ChatRoutes.UPLOAD, picture(4000, 3000, "jpeg", 0));
        List<Request> largest = List.of(
                Request.to(TenantRoutes.SET_LOGO, picture(9248, 6936, "jpeg", 25 * 1024 * 1024)),
                Request.to(TenantRoutes.SET_LOGO, picture(8000, 8000, "png", 25 * 1024 * 1024)));

        assertThat(Race.of(
                        18,
                        each -> each < 12
                                ? guest.send(photo).error()
                                : salon.send(largest.get(each % 2)).error()))
                .containsOnlyNulls();
    }

    /** Padded to this many bytes. */
    private static Binary picture(int width, int height, String format, int padded) {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        var random = new Random(1);
        for (int dot = 0; dot < 500_000; dot++) {
            picture.setRGB(random.nextInt(width), random.nextInt(height), random.nextInt());
        }
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Binary("image/" + format, Arrays.copyOf(bytes.toByteArray(), Math.max(padded, bytes.size())));
    }

    @Test
    void anOwnerWith200000AuditEntriesDownloadsAndExportsThem() {
        TestShop shop = owner(AreaName.STAMPS);
        LargeData.addAuditEntries(database, shop.id(), "account", shop.accountId(), 200_000);

        // Past the check against the contract, which would take longer than the server.
        assertThat(Race.of(3, each -> {
                    try (var client = new SlowClient(site)) {
                        return client.announce(shop.sign(Request.to(PrivacyRoutes.EXPORT_ACCOUNT)), 0)
                                .reply()
                                .json()
                                .path("auditEntries")
                                .size();
                    }
                }))
                .allMatch(entries -> entries > 200_000);
        AuditExport export = shop.call(AuditRoutes.EXPORT);
        assertThat(export.entries()).isGreaterThan(200_000);
        assertThat(shop.callOn(export.id(), AuditRoutes.EXPORT_FILE).bytes()).hasSize(export.bytes());
    }

    @Test
    void threeHundredGuestsSignUpFromOneAddressWhileOthersFloodTheSignIn() {
        TestShop club = owner(AreaName.CLUB);
        String wifi = "192.0.2.2";
        CompletableFuture<List<List<Integer>>> flood = CompletableFuture.supplyAsync(() -> Race.of(
                100,
                guesser -> Stream.generate(() -> site.send(Request.to(
                                                AccountRoutes.LOGIN,
                                                new Credentials(TestCommunity.newEmail(), "geraten"))
                                        .forwardedFor("192.0.2.9"))
                                .status())
                        .limit(5)
                        .toList()));

        assertThat(Race.of(
                                100,
                                table -> Stream.generate(() -> join(club, wifi))
                                        .limit(3)
                                        .toList())
                        .stream()
                        .flatMap(List::stream))
                .hasSize(300);

        assertThat(flood.join().stream().flatMap(List::stream)).containsOnly(401, 429);
        assertThat(site.send(Request.to(AccountRoutes.LOGIN, new Credentials(club.email(), TestShop.PASSWORD))
                                .forwardedFor(wifi))
                        .status())
                .isEqualTo(200);
        assertThat(site.send(Request.to(LegalRoutes.PAGES).id(club.id()).forwardedFor(wifi))
                        .status())
                .isEqualTo(200);
    }

    /** As the club's page does it. Returns the new guest's address. */
    private static String join(TestShop club, String from) {
        String email = TestCommunity.newEmail();
        site.send(Request.to(ClubRoutes.VENUE).id(club.id()).forwardedFor(from)).answerOf(ClubRoutes.VENUE);
        assertThat(site.send(Request.to(AccountRoutes.REFRESH)
                                .header(Headers.SESSION_COOKIE, true)
                                .forwardedFor(from))
                        .error())
                .isEqualTo(CoreError.SESSION_EXPIRED);
        var guest = new NewGuest(
                club.id(),
                email,
                TestShop.PASSWORD,
                "Gast " + UUID.randomUUID().toString().substring(0, 8),
                LocalDate.of(2000, 1, 1));
        site.send(Request.to(GuestRoutes.JOIN, guest).forwardedFor(from)).answerOf(GuestRoutes.JOIN);
        return email;
    }
}
