package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.stamps.CardDesignRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.contract.BusyShop;
import de.lokaltreu.server.contract.Tables;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.operations.backup.BackupEncryption;
import de.lokaltreu.server.testing.TestMove;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whoever has a ticket has the key too, and so can put anything into the file. */
class AlteredFileTest {

    @AutoClose
    static final TestServer OLD = TestServer.start();

    @AutoClose
    static final TestServer SERVICE = TestServer.start(options -> options.operator("Treuwerk", 1));

    private static final String MANIFEST = TenantManifest.ENTRY;

    private static BusyShop victim;
    private static TestShop mover;
    private static TestMove move;
    private static byte[] genuine;

    private record Alteration(String name, ErrorCode refusal, Consumer<Map<String, String>> edit) {

        @Override
        public String toString() {
            return name;
        }
    }

    @BeforeAll
    static void beginAMove() {
        victim = BusyShop.on(SERVICE);
        mover = BusyShop.on(OLD).owner();
        mover.call(CardDesignRoutes.SET_PHOTO, new Binary("image/png", TestPictures.png(8, 8)));
        move = new TestMove(mover, SERVICE.site()).begin();
        genuine = move.file();
    }

    private static Alteration invalid(String name, Consumer<Map<String, String>> edit) {
        return new Alteration(name, CoreError.MOVE_FILE_INVALID, edit);
    }

    private static Consumer<Map<String, String>> set(String entry, String pointer, String field, Object value) {
        return entries -> entries.compute(entry, (name, json) -> {
            JsonNode tree = Json.MAPPER.readTree(json);
            ((ObjectNode) tree.at(pointer)).set(field, Json.MAPPER.valueToTree(value));
            return tree.toString();
        });
    }

    private static Consumer<Map<String, String>> setInFirstRow(String table, String column, Object value) {
        return set(table + "/1.json", "/0", column, value);
    }

    private static Consumer<Map<String, String>> addTable(String table, Map<String, Object> row) {
        return entries -> {
            JsonNode manifest = Json.MAPPER.readTree(entries.get(MANIFEST));
            manifest.withArray("/tables").addPOJO(new TenantManifest.Columns(table, List.copyOf(row.keySet())));
            entries.put(MANIFEST, Json.MAPPER.writeValueAsString(manifest));
            entries.put(table + "/1.json", Json.MAPPER.writeValueAsString(List.of(row)));
        };
    }

    static Stream<Alteration> alterations() {
        UUID victimsShop = victim.owner().id();
        UUID victimsCard = SERVICE.sql()
                .selectFrom(CARDS)
                .where(CARDS.TENANT_ID.eq(victimsShop))
                .fetchAny(CARDS.ID);
        return Stream.of(
                invalid(
                        "another tenant's id throughout",
                        entries -> entries.replaceAll(
                                (name, json) -> json.replace(mover.id().toString(), victimsShop.toString()))),
                invalid("a row of another tenant", setInFirstRow("cards", "tenant_id", victimsShop)),
                invalid("the id of another tenant's card", setInFirstRow("cards", "id", victimsCard)),
                invalid("a cookie for another tenant's card", setInFirstRow("card_cookies", "card_id", victimsCard)),
                invalid("a reward on another tenant's card", setInFirstRow("rewards", "card_id", victimsCard)),
                invalid(
                        "another tenant's device key",
                        setInFirstRow(
                                "devices",
                                "public_key",
                                SERVICE.sql().fetchValue("SELECT public_key::text FROM devices LIMIT 1"))),
                invalid(
                        "a membership",
                        addTable(
                                "memberships",
                                Map.of("tenant_id", victimsShop, "account_id", mover.accountId(), "role", "admin"))),
                invalid("a signing key", addTable("signing_keys", Map.of("kid", "x"))),
                invalid(
                        "a mail server",
                        addTable("mail_servers", Map.of("tenant_id", mover.id(), "host", "localhost"))),
                invalid("rows of a table that is not listed", entries -> entries.put("accounts/1.json", "[{}]")),
                invalid("a better plan in the manifest", set(MANIFEST, "/tenant", "plan", "premium")),
                invalid("a better plan as a row", addTable("tenants", Map.of("id", mover.id(), "plan", "premium"))),
                invalid(
                        "SQL as a column",
                        set(MANIFEST, "/tables/0", "names", List.of("tenant_id", "x); DROP TABLE cards; --"))),
                new Alteration(
                        "an address that is taken",
                        CoreError.EMAIL_TAKEN,
                        set(MANIFEST, "/owner", "email", victim.owner().email())),
                new Alteration(
                        "another owner's account",
                        CoreError.EMAIL_TAKEN,
                        set(MANIFEST, "/owner", "id", victim.owner().accountId())),
                new Alteration(
                        "a newer format",
                        CoreError.MOVE_FROM_NEWER_VERSION,
                        set(MANIFEST, "", "schemaVersion", 999).andThen(set(MANIFEST, "", "novelty", true))),
                new Alteration(
                        "one entry that unpacks too large",
                        CoreError.PAYLOAD_TOO_LARGE,
                        entries -> entries.put("cards/2.json", "[" + " ".repeat(9 << 20) + "]")),
                new Alteration(
                        "many entries that unpack too large",
                        CoreError.PAYLOAD_TOO_LARGE,
                        entries -> IntStream.range(2, 6)
                                .forEach(n -> entries.put("cards/" + n + ".json", "[" + " ".repeat(4 << 20) + "]"))),
                new Alteration(
                        "a file that is too large",
                        CoreError.PAYLOAD_TOO_LARGE,
                        entries -> entries.put("noise", Secrets.base64url(Secrets.randomBytes(2 << 20)))),
                invalid(
                        "a hash that would exhaust the memory",
                        entries -> entries.compute(MANIFEST, (name, json) -> json.replace("m=64,", "m=4000000,"))),
                invalid("a colour that is none", set(MANIFEST, "/tenant", "accentColor", "red;x")),
                invalid("an unknown time zone", set(MANIFEST, "/tenant", "timeZone", "Mars/Olympus")),
                invalid("an area with members", set(MANIFEST, "/tenant", "areas", List.of("club"))),
                invalid("weeks without end", set(MANIFEST, "/audit", "weeks", List.of("2500-01-04T00:00:00Z"))),
                invalid("an audit number far ahead", setInFirstRow("audit_entries", "number", Long.MAX_VALUE)),
                invalid(
                        "a script as the booking link",
                        setInFirstRow("card_details", "booking_url", "javascript:alert(1)")),
                invalid("a logo that is no picture", setInFirstRow("logos", "png", "\\x3c7376673e")),
                invalid("an unknown station", setInFirstRow("devices", "station", "roof")),
                invalid("a date that Java cannot read", setInFirstRow("cards", "created_at", "infinity")),
                invalid("a card of a million stamps", setInFirstRow("cards", "stamps_required", 1_000_000)),
                invalid("steps that are no JSON", setInFirstRow("cards", "steps", "{")),
                invalid("an endless text", setInFirstRow("offers", "title", "x".repeat(100_000))),
                invalid("a missing table", entries -> entries.remove("card_cookies/1.json")),
                invalid("rows that are no JSON", entries -> entries.put("cards/1.json", "[{")),
                invalid("no manifest", entries -> entries.remove(MANIFEST)));
    }

    private static byte[] repacked(Consumer<Map<String, String>> edit) throws Exception {
        Map<String, String> entries = new LinkedHashMap<>();
        BackupEncryption encryption = BackupEncryption.unlock(
                BackupEncryption.Content.TENANT, () -> new ByteArrayInputStream(genuine), move.ticket());
        try (var zip = new ZipInputStream(encryption.open(new ByteArrayInputStream(genuine)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        edit.accept(entries);
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(encryption.seal(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }

    private static void assertRefusedAndNothingChanges(byte[] file, ErrorCode refusal) {
        var tables = new Tables(SERVICE.sql());
        var before = tables.content();

        assertThat(move.upload(file).error()).isEqualTo(refusal);

        assertThat(tables.content()).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("alterations")
    void isRefusedAndChangesNothing(Alteration alteration) throws Exception {
        assertRefusedAndNothingChanges(repacked(alteration.edit()), alteration.refusal());
    }

    @Test
    void soIsOneThatWasDamagedOrCutOffOnTheWay() {
        byte[] flipped = genuine.clone();
        flipped[flipped.length - 5] ^= 1;

        for (byte[] file : List.of(
                flipped, Arrays.copyOf(genuine, genuine.length - 20), Arrays.copyOf(genuine, 70), new byte[0])) {
            assertRefusedAndNothingChanges(file, CoreError.MOVE_FILE_INVALID);
        }
    }

    @AfterAll
    static void whileTheSameFileUnalteredIsTaken() throws Exception {
        move.complete(move.release(move.upload(repacked(entries -> {})).answerOf(MoveRoutes.UPLOAD)));
    }
}
