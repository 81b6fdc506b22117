package de.lokaltreu.server.areas.stamps.passes.apple;

import de.lokaltreu.api.stamps.wallet.AppleWalletRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.areas.stamps.card.ShopColor;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.areas.stamps.passes.content.PassPictures;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a .pkpass: a zip of the pass, its pictures, a list of their hashes, and a signature of that list. */
public final class PassFile {
    private static final int ICON_POINTS = 29;
    private static final int LOGO_POINTS = 50;
    private static final int STRIP_WIDTH_POINTS = 375;
    private static final int STRIP_HEIGHT_POINTS = 144;

    private final PassPictures pictures;

    public PassFile(PassPictures pictures) {
        this.pictures = pictures;
    }

    public Binary write(UnitOfWork work, WalletPassesRecord pass, PassCertificate signer) {
        PassContent content = PassContent.read(pass.getContent());
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("pass.json", Json.MAPPER.writeValueAsBytes(describe(pass, content, signer)));
        for (int scale = 1; scale <= 3; scale++) {
            String ending = scale == 1 ? ".png" : "@" + scale + "x.png";
            files.put("icon" + ending, pictures.square(work, content.shop(), ICON_POINTS * scale));
            files.put("logo" + ending, pictures.square(work, content.shop(), LOGO_POINTS * scale));
            if (content.standing() != null) {
                files.put(
                        "strip" + ending,
                        pictures.stamps(
                                content.shop(),
                                content.standing(),
                                STRIP_WIDTH_POINTS * scale,
                                STRIP_HEIGHT_POINTS * scale));
            }
        }
        try {
            byte[] manifest = manifest(files);
            files.put("manifest.json", manifest);
            files.put("signature", PassSignature.of(manifest, signer));
            return new Binary("application/vnd.apple.pkpass", zip(files));
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** No field has a {@code changeMessage}, so an update makes no sound and shows no banner. */
    private static ObjectNode describe(WalletPassesRecord pass, PassContent content, PassCertificate signer) {
        PassContent.Shop shop = content.shop();
        Color accent = Color.decode(shop.accentColor());
        String ink = rgb(new ShopColor(accent).textOnFill());
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("formatVersion", 1)
                .put("passTypeIdentifier", signer.passType())
                .put("teamIdentifier", signer.team())
                .put("serialNumber", pass.getSerial())
                .put("webServiceURL", shop.serverUrl() + AppleWalletRoutes.BASE)
                .put("authenticationToken", pass.getToken())
                .put("organizationName", shop.name())
                .put("logoText", shop.name())
                .put("description", content.texts().get("description", shop.name()))
                .put("backgroundColor", rgb(accent))
                .put("foregroundColor", ink)
                .put("labelColor", ink)
                .put("voided", content.code() == null);
        if (content.code() != null) {
            json.putArray("barcodes")
                    .addObject()
                    .put("format", "PKBarcodeFormatQR")
                    .put("message", content.code().text())
                    .put("messageEncoding", "iso-8859-1")
                    .put("altText", content.code().number());
        }
        ObjectNode card = json.putObject("storeCard");
        if (content.standing() != null) {
            addFields(
                    card.putArray("headerFields"),
                    List.of(new PassContent.Line(
                            "stamps",
                            content.texts().get("stamps"),
                            content.texts()
                                    .get(
                                            "standing",
                                            content.standing().stamps(),
                                            content.standing().of()))));
        }
        // Primary fields would cover the stamps.
        addFields(card.putArray("secondaryFields"), content.front());
        // The front cuts a long text short, so the back has all of it.
        addFields(
                card.putArray("backFields"),
                Stream.concat(
                                content.front().stream()
                                        .map(line ->
                                                new PassContent.Line(line.key() + "InFull", line.label(), line.text())),
                                content.back().stream())
                        .toList());
        return json;
    }

    private static void addFields(ArrayNode fields, List<PassContent.Line> lines) {
        lines.forEach(line -> fields.addObject()
                .put("key", line.key())
                .put("label", line.label())
                .put("value", line.text()));
    }

    private static String rgb(Color color) {
        return "rgb(" + color.getRed() + ", " + color.getGreen() + ", " + color.getBlue() + ")";
    }

    private static byte[] manifest(Map<String, byte[]> files) throws GeneralSecurityException {
        MessageDigest sha1 = MessageDigest.getInstance("SHA-1");
        ObjectNode hashes = Json.MAPPER.createObjectNode();
        files.forEach((name, bytes) -> hashes.put(name, HexFormat.of().formatHex(sha1.digest(bytes))));
        return Json.MAPPER.writeValueAsBytes(hashes);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
