package de.lokaltreu.server.testing.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.testing.TestPostgres;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;

/** A .pkpass that has passed the checks which Apple documents. */
public record ApplePass(JsonNode json, Map<String, byte[]> files) {
    static ApplePass open(byte[] pkpass) throws Exception {
        Map<String, byte[]> files = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(pkpass))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        var pass = new ApplePass(Json.MAPPER.readTree(files.get("pass.json")), files);
        pass.checkManifest();
        pass.checkSignature();
        pass.checkContent();
        return pass;
    }

    /** The value of a field on either side, or null. */
    public String field(String key) {
        return json.findParents("key").stream()
                .filter(field -> field.get("key").asString().equals(key))
                .map(field -> field.get("value").asString())
                .findFirst()
                .orElse(null);
    }

    public String code() {
        return json.at("/barcodes/0/message").asString(null);
    }

    public boolean isVoid() {
        return json.path("voided").asBoolean();
    }

    public String serial() {
        return json.get("serialNumber").asString();
    }

    public String token() {
        return json.get("authenticationToken").asString();
    }

    String passType() {
        return json.get("passTypeIdentifier").asString();
    }

    public BufferedImage picture(String name) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(files.get(name)));
    }

    private void checkManifest() throws GeneralSecurityException {
        Map<String, String> hashes = new TreeMap<>();
        for (String name : files.keySet()) {
            hashes.put(
                    name,
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(files.get(name))));
        }
        hashes.keySet().removeAll(Set.of("manifest.json", "signature"));
        assertThat(Json.MAPPER.readTree(files.get("manifest.json"))).isEqualTo(Json.MAPPER.valueToTree(hashes));
    }

    /** With the root alone, so the signature has to bring the intermediate. */
    private void checkSignature() throws Exception {
        Path folder = Files.createDirectories(TestPostgres.newFolder());
        Files.write(folder.resolve("manifest"), files.get("manifest.json"));
        Files.write(folder.resolve("signature"), files.get("signature"));
        Files.writeString(folder.resolve("root"), TestAuthority.pem("CERTIFICATE", TestAuthority.ROOT.getEncoded()));
        openssl(
                folder,
                "cms -verify -binary -inform DER -in signature -content manifest -CAfile root -no-CApath -purpose any -signer signer");
        assertThat(openssl(folder, "x509 -in signer -noout -subject -nameopt RFC2253"))
                .contains(
                        "UID=" + passType(), "OU=" + json.get("teamIdentifier").asString());
        assertThat(openssl(folder, "cms -cmsout -print -inform DER -in signature"))
                .contains("signingTime");
    }

    private static String openssl(Path folder, String arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(("openssl " + arguments).split(" ", -1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    private void checkContent() throws IOException {
        assertThat(json.get("formatVersion").asInt()).isOne();
        assertThat(Stream.of("description", "organizationName", "serialNumber")
                        .map(key -> json.path(key).asString("")))
                .noneMatch(String::isBlank);
        assertThat(json.get("webServiceURL").asString()).startsWith("https://");
        assertThat(token().length()).isGreaterThanOrEqualTo(16);
        assertThat(json.get("backgroundColor").asString()).matches("rgb\\(\\d+, \\d+, \\d+\\)");
        assertThat(json.findValuesAsString("key")).doesNotHaveDuplicates();
        assertThat(json.findValues("changeMessage"))
                .as("what would notify the holder")
                .isEmpty();
        assertThat(json.at("/storeCard/headerFields").size()).isLessThanOrEqualTo(3);
        assertThat(json.at("/storeCard/secondaryFields").size()
                        + json.at("/storeCard/auxiliaryFields").size())
                .isLessThanOrEqualTo(4);
        assertThat(picture("icon@2x.png").getWidth()).isEqualTo(58);
        assertThat(picture("logo@2x.png").getHeight()).isLessThanOrEqualTo(100);
    }
}
