package de.lokaltreu.bench.shops;

import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.stamps.CardCode;
import de.lokaltreu.bench.environment.BenchDatabase;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The seeded shops and their cards. Each is known by a number, from which its id follows as in {@code seed.sql}. */
public record SeededShops(int count) {
    public static final int CARDS_EACH = 400;
    static final int STAMPS_A_CARD = 10;

    /** The days of the year whose entries the clean-up has folded into totals. */
    private static final int TOTAL_DAYS = 184;

    private static final int STAMPS_A_DAY = 22;

    /** What a shop's yearly report must add up to. */
    public static final int STAMPS_A_YEAR = CARDS_EACH * STAMPS_A_CARD + TOTAL_DAYS * STAMPS_A_DAY;

    /** Seeded ids lie below this one, and those made during a run above it. */
    static final UUID FIRST_LIVE_ID = id(7, 0);

    public int cards() {
        return count * CARDS_EACH;
    }

    public int stamps() {
        return cards() * STAMPS_A_CARD;
    }

    public int shopOf(int card) {
        return card % count;
    }

    public int anyCard(RandomGenerator random) {
        return random.nextInt(cards());
    }

    public int anyCardOf(int shop, RandomGenerator random) {
        return shop + count * random.nextInt(CARDS_EACH);
    }

    /** Those on the card, and those that became its reward. */
    int seededStampsOf(int card) {
        return card / count % 10 + STAMPS_A_CARD;
    }

    public String cookieOf(int card) {
        String number = Integer.toString(card);
        return "lt_card_" + tenantId(shopOf(card)) + "=" + "0".repeat(43 - number.length()) + number;
    }

    public String codeOf(int card) {
        String number = Integer.toString(card);
        return CardCode.of(tenantId(shopOf(card)), "0".repeat(CardCode.RANDOM_LENGTH - number.length()) + number);
    }

    public static UUID tenantId(int shop) {
        return id(1, shop);
    }

    static UUID deviceId(int shop) {
        return id(3, shop);
    }

    public static int numberOf(UUID id) {
        return (int) id.getLeastSignificantBits();
    }

    private static UUID id(long kind, int number) {
        return new UUID(kind << 32 | 0x7000, Long.MIN_VALUE | number);
    }

    /** Returns the key of each shop's counter device. The database must have exactly one tenant, as a model. */
    List<DeviceKey> seed(BenchDatabase database) throws IOException, SQLException {
        database.runScript(
                SeededShops.class,
                "seed.sql",
                Map.of("shops", count, "cards", cards(), "totalDays", TOTAL_DAYS, "stampsADay", STAMPS_A_DAY));
        List<DeviceKey> devices =
                Stream.generate(DeviceKey::generate).limit(count).toList();
        var lines = new StringBuilder();
        for (int shop = 0; shop < count; shop++) {
            byte[] publicKey =
                    devices.get(shop).prove("GET", "/", Instant.EPOCH, "").rawKey();
            lines.append("%s\t%s\tKasse\tcounter\t\\\\x%s\tnow\tnow\n"
                    .formatted(deviceId(shop), tenantId(shop), HexFormat.of().formatHex(publicKey)));
        }
        database.copy("devices (id, tenant_id, name, station, public_key, bound_at, last_seen_at)", lines.toString());
        database.copy(
                "card_codes (tenant_id, number, code, card_id, redeems)",
                IntStream.range(0, cards())
                        .mapToObj(card -> String.format(
                                Locale.ROOT,
                                "%s\t%08d\t%s\t%s\tf\n",
                                tenantId(shopOf(card)),
                                card,
                                codeOf(card),
                                id(4, card)))
                        .collect(Collectors.joining()));
        database.execute("VACUUM ANALYZE");
        return devices;
    }
}
