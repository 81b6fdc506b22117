package de.lokaltreu.server.testing.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.Site;
import java.net.URI;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import tools.jackson.databind.JsonNode;

/** Apple Wallet on a phone. It speaks the pass web service, and fetches a pass only after a push. */
public final class TestIPhone {
    private record Held(ApplePass pass, String lastModified) {}

    private final String id = HexFormat.of().formatHex(Secrets.randomBytes(16));
    private final Site server;
    private final ApplePushService pushService;
    private final String pushToken;
    private final Map<String, Held> held = new ConcurrentHashMap<>();
    private final Map<String, String> tags = new HashMap<>();
    private final BlockingQueue<String> pushes = new LinkedBlockingQueue<>();

    TestIPhone(Site server, ApplePushService pushService) {
        this.server = server;
        this.pushService = pushService;
        pushToken = pushService.register(pushes::add);
    }

    /** Opens a pass's link, and returns its serial number. */
    public String add(String path) throws Exception {
        Reply reply = server.send(Request.raw("GET", path));
        assertThat(reply.header("Content-Type")).as(reply::text).isEqualTo("application/vnd.apple.pkpass");
        return add(reply.bytes());
    }

    public String add(byte[] pkpass) throws Exception {
        ApplePass pass = ApplePass.open(pkpass);
        held.put(pass.serial(), new Held(pass, null));
        assertThat(register(pass.serial()).status()).isEqualTo(201);
        // As Wallet does after it has registered.
        update(pass.passType());
        return pass.serial();
    }

    public Reply register(String serial) {
        return server.send(signed("POST", registrations(serial) + "/" + serial, serial)
                .body("{\"pushToken\":\"" + pushToken + "\"}"));
    }

    public void remove(String serial) {
        assertThat(server.send(signed("DELETE", registrations(serial) + "/" + serial, serial))
                        .status())
                .isEqualTo(200);
        held.remove(serial);
    }

    /** As after the phone was reset. */
    public void revokePushToken() {
        pushService.revoke(pushToken);
    }

    /** What the phone shows once it has acted on the pushes that it has got. */
    public ApplePass pass(String serial) throws Exception {
        for (String topic = pushes.poll(); topic != null; topic = pushes.poll()) {
            update(topic);
        }
        return held.get(serial).pass();
    }

    public int unreadPushes() {
        return pushes.size();
    }

    /** Pulling the back of a pass down. */
    public Reply refresh(String serial) {
        return server.send(signed("GET", "/passes/" + held.get(serial).pass().passType() + "/" + serial, serial)
                .header("If-Modified-Since", held.get(serial).lastModified()));
    }

    public Reply askForChanges(String serial) {
        Request question = Request.raw("GET", base(serial) + registrations(serial));
        return server.send(question.query(
                "passesUpdatedSince", tags.get(held.get(serial).pass().passType())));
    }

    private void update(String passType) throws Exception {
        String any = held.values().stream()
                .map(Held::pass)
                .filter(pass -> pass.passType().equals(passType))
                .findFirst()
                .orElseThrow()
                .serial();
        Reply changes = askForChanges(any);
        assertThat(changes.status()).isIn(200, 204);
        if (changes.status() == 204) {
            return;
        }
        tags.put(passType, changes.json().get("lastUpdated").asString());
        for (JsonNode changed : changes.json().get("serialNumbers")) {
            String serial = changed.asString();
            Reply latest = refresh(serial);
            assertThat(latest.status())
                    .as("a pass that was said to have changed")
                    .isEqualTo(200);
            ApplePass pass = ApplePass.open(latest.bytes());
            assertThat(List.of(pass.serial(), pass.token()))
                    .containsExactly(serial, held.get(serial).pass().token());
            assertThat(DateTimeFormatter.RFC_1123_DATE_TIME.parse(latest.header("Last-Modified")))
                    .isNotNull();
            held.put(serial, new Held(pass, latest.header("Last-Modified")));
        }
    }

    private String registrations(String serial) {
        return "/devices/" + id + "/registrations/" + held.get(serial).pass().passType();
    }

    private Request signed(String method, String path, String serial) {
        return Request.raw(method, base(serial) + path)
                .header("Authorization", "ApplePass " + held.get(serial).pass().token());
    }

    private String base(String serial) {
        return URI.create(held.get(serial).pass().json().get("webServiceURL").asString())
                        .getPath() + "/v1";
    }
}
