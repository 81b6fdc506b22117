package de.lokaltreu.server.areas.stamps.passes.google;

import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.areas.stamps.passes.content.PassTexts;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A shop as Google's loyalty class, and a pass as its loyalty object. Neither asks for a notification. */
public final class LoyaltyResources {
    public static final int LOGO_EDGE = 660;
    public static final int HERO_WIDTH = 1032;
    public static final int HERO_HEIGHT = 336;

    /** Google shows no more. */
    private static final int MOST_TEXTS = 10;

    private LoyaltyResources() {}

    public static ObjectNode loyaltyClass(GoogleIssuer issuer, PassContent.Shop shop) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("id", issuer.idOf(shop.id()))
                .put("issuerName", shop.name())
                .put("programName", new PassTexts(Locale.GERMAN).get("card"))
                .put("hexBackgroundColor", shop.accentColor())
                .put("reviewStatus", "UNDER_REVIEW");
        ObjectNode name = json.putObject("localizedProgramName");
        name.putObject("defaultValue").put("language", "de").put("value", new PassTexts(Locale.GERMAN).get("card"));
        name.putArray("translatedValues")
                .addObject()
                .put("language", "en")
                .put("value", new PassTexts(Locale.ENGLISH).get("card"));
        json.withObject("/programLogo/sourceUri").put("uri", picture(shop, WalletRoutes.LOGO));
        return json;
    }

    public static ObjectNode loyaltyObject(GoogleIssuer issuer, String serial, PassContent content) {
        PassContent.Shop shop = content.shop();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("id", issuer.idOf(serial))
                .put("classId", issuer.idOf(shop.id()))
                .put("state", content.code() == null ? "INACTIVE" : "ACTIVE");
        if (content.code() != null) {
            json.putObject("barcode")
                    .put("type", "QR_CODE")
                    .put("value", content.code().text())
                    .put("alternateText", content.code().number());
        }
        PassContent.Standing standing = content.standing();
        if (standing != null) {
            json.putObject("loyaltyPoints")
                    .put("label", content.texts().get("stamps"))
                    .putObject("balance")
                    .put("string", standing.stamps() + " / " + standing.of());
            json.withObject("/heroImage/sourceUri")
                    .put(
                            "uri",
                            picture(shop, WalletRoutes.STAMPS) + "&stamps=" + standing.stamps() + "&of="
                                    + standing.of());
        }
        List<PassContent.Line> lines =
                Stream.concat(content.front().stream(), content.back().stream()).toList();
        ArrayNode texts = json.putArray("textModulesData");
        for (PassContent.Line line : lines) {
            if (line.text().matches("https?://\\S+")
                    && Set.of("booking", "page").contains(line.key())) {
                json.withArray("/linksModuleData/uris")
                        .addObject()
                        .put("id", line.key())
                        .put("description", line.label())
                        .put("uri", line.text());
            } else if (texts.size() < MOST_TEXTS) {
                texts.addObject()
                        .put("id", line.key())
                        .put("header", line.label())
                        .put("body", line.text());
            }
        }
        return json;
    }

    private static String picture(PassContent.Shop shop, Route<?, ?> route) {
        return shop.serverUrl() + route.pathFor(shop.id()) + "?v=" + shop.picturesVersion();
    }
}
