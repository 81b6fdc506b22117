package de.lokaltreu.server.areas.stamps.passes.content;

import de.lokaltreu.api.stamps.CardSymbol;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.kernel.crypto.Secrets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a pass shows, in the holder's language and for either vendor. It is stored as JSON.
 *
 * @param standing absent once the pass no longer follows its card
 * @param code absent once the pass is void
 * @param front the few lines that fit beside the picture
 */
public record PassContent(
        String language,
        Shop shop,
        @Nullable Standing standing,
        @Nullable Code code,
        List<Line> front,
        List<Line> back) {
    /** {@code serverUrl} is where the pass gets its updates and pictures. */
    public record Shop(
            UUID id,
            String name,
            String accentColor,
            @Nullable String logoVersion,
            CardSymbol symbol,
            String serverUrl) {
        /** Changes whenever a picture does, so that a vendor may keep each for good. */
        public String picturesVersion() {
            return digest(Arrays.asList(accentColor, logoVersion, symbol));
        }
    }

    public record Standing(int stamps, int of) {}

    public record Code(String text, String number) {}

    public record Line(String key, String label, String text) {}

    public static PassContent read(String json) {
        return Json.MAPPER.readValue(json, PassContent.class);
    }

    public String json() {
        return Json.MAPPER.writeValueAsString(this);
    }

    public PassTexts texts() {
        return new PassTexts(Locale.forLanguageTag(language));
    }

    /** Keeps nothing of the card. */
    public PassContent voided() {
        return new PassContent(
                language, shop, null, null, List.of(texts().line("note", texts().get("void"))), List.of());
    }

    /** The code goes on working at the counter, but this server no longer knows the stamps. */
    public PassContent movedTo(String cardUrl) {
        return code == null
                ? this
                : new PassContent(
                        language,
                        shop,
                        null,
                        code,
                        List.of(texts().line("note", texts().get("moved"))),
                        List.of(texts().line("page", texts().get("moved.page", cardUrl))));
    }

    public static String digest(Object value) {
        return HexFormat.of().formatHex(Secrets.hash(Json.MAPPER.writeValueAsBytes(value)), 0, 8);
    }
}
