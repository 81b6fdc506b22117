package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_DEVICES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.stamps.wallet.AppleWalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.areas.stamps.passes.apple.PassCertificate;
import de.lokaltreu.server.areas.stamps.passes.apple.PassFile;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoint;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.schema.tables.records.WalletDevicesRecord;
import de.lokaltreu.server.schema.tables.records.WalletPassesRecord;
import java.security.MessageDigest;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers Apple Wallet. It also does for a shop that has gone, so that a phone learns what has become of its pass. */
final class AppleWebService {
    private static final Logger LOG = LoggerFactory.getLogger(AppleWebService.class);
    private static final int MOST_DEVICES = 20;
    private static final int MOST_LOG_LINES = 3;

    private final WalletAccounts accounts;
    private final PassFile files;

    AppleWebService(WalletAccounts accounts, PassFile files) {
        this.accounts = accounts;
        this.files = files;
    }

    void addTo(Endpoints endpoints) {
        Stream.of(
                        endpoints.add(WalletRoutes.FILE, (call, link) -> file(call, AddPass.behind(call.work(), link))),
                        endpoints.addOrElse(AppleWalletRoutes.REGISTER, 200, AppleWebService::register),
                        endpoints.add(AppleWalletRoutes.UNREGISTER, AppleWebService::unregister),
                        endpoints.addOrElse(AppleWalletRoutes.CHANGED, 204, AppleWebService::changed),
                        endpoints.addOrElse(AppleWalletRoutes.LATEST, 304, (call, none) -> latest(call)))
                .forEach(Endpoint::alsoAtFormerAddress);
        endpoints.add(AppleWalletRoutes.LOG, (call, log) -> log(log)).limitAddress(CoreRateLimit.COSTLY_ACTIONS);
    }

    private static Optional<None> register(RequestContext request, AppleWalletRoutes.PushToken given) {
        String serial = authenticate(request).getSerial();
        DSLContext sql = request.sql();
        boolean known = sql.fetchExists(
                WALLET_DEVICES, WALLET_DEVICES.SERIAL.eq(serial), WALLET_DEVICES.DEVICE_HASH.eq(device(request)));
        sql.insertInto(WALLET_DEVICES)
                .set(new WalletDevicesRecord(
                        serial,
                        device(request),
                        request.work().tenantId(),
                        given.pushToken(),
                        request.work().now()))
                .onConflict(WALLET_DEVICES.SERIAL, WALLET_DEVICES.DEVICE_HASH)
                .doUpdate()
                .setAllToExcluded()
                .execute();
        sql.deleteFrom(WALLET_DEVICES)
                .where(
                        WALLET_DEVICES.SERIAL.eq(serial),
                        WALLET_DEVICES.DEVICE_HASH.in(DSL.select(WALLET_DEVICES.DEVICE_HASH)
                                .from(WALLET_DEVICES)
                                .where(WALLET_DEVICES.SERIAL.eq(serial))
                                .orderBy(WALLET_DEVICES.REGISTERED_AT.desc())
                                .offset(MOST_DEVICES)))
                .execute();
        return known ? Optional.empty() : Optional.of(None.NONE);
    }

    private static None unregister(RequestContext request) {
        String serial = authenticate(request).getSerial();
        request.sql()
                .deleteFrom(WALLET_DEVICES)
                .where(WALLET_DEVICES.SERIAL.eq(serial), WALLET_DEVICES.DEVICE_HASH.eq(device(request)))
                .execute();
        return None.NONE;
    }

    /** The tag lists the versions that the device was told of. A time would miss a change that commits after a later one. */
    private static Optional<AppleWalletRoutes.ChangedPasses> changed(
            RequestContext request, AppleWalletRoutes.PassesSince since) {
        Set<String> told = Set.copyOf(
                List.of(requireNonNullElse(since.passesUpdatedSince(), "").split("-", -1)));
        Map<String, String> versions = new LinkedHashMap<>();
        String passType = request.pathParameter("passType");
        if (passType.matches("[\\w.-]+")) {
            request.sql()
                    .fetch(
                            "SELECT serial, extract(epoch FROM changed_at)::text FROM passes_on_device(?, ?)",
                            device(request),
                            passType)
                    .forEach(pass -> versions.put(pass.get(0, String.class), PassContent.digest(pass.intoList())));
        }
        if (!versions.isEmpty()) {
            request.markProven();
        }
        List<String> serials = versions.keySet().stream()
                .filter(serial -> !told.contains(versions.get(serial)))
                .toList();
        return serials.isEmpty()
                ? Optional.empty()
                : Optional.of(new AppleWalletRoutes.ChangedPasses(serials, String.join("-", versions.values())));
    }

    private Optional<Binary> latest(RequestContext request) {
        WalletPassesRecord pass = authenticate(request);
        // Wallet sends back what it has got. After a restore that may be later than the present version.
        return request.header("If-Modified-Since")
                        .filter(lastModified(pass)::equals)
                        .isPresent()
                ? Optional.empty()
                : Optional.of(file(request, pass));
    }

    private Binary file(RequestContext request, WalletPassesRecord pass) {
        PassCertificate signer = accounts.apple(request.work(), pass.getIssuer())
                .orElseThrow(() -> Refusal.of(StampError.WALLET_NOT_OFFERED));
        request.setHeader("Last-Modified", lastModified(pass));
        return files.write(request.work(), pass, signer);
    }

    private static String lastModified(WalletPassesRecord pass) {
        return DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.ENGLISH)
                .format(pass.getChangedAt().atOffset(ZoneOffset.UTC));
    }

    /** Anybody can write here, and a line may name the device. */
    private static None log(AppleWalletRoutes.DeviceLog log) {
        log.logs().stream()
                .limit(MOST_LOG_LINES)
                .forEach(line -> LOG.info(
                        "Apple Wallet reports: {}",
                        line.substring(0, Math.min(line.length(), 500))
                                .replaceAll("[^ -~]", "?")
                                .replaceAll("[\\w-]{32,}", "...")));
        return None.NONE;
    }

    private static WalletPassesRecord authenticate(RequestContext request) {
        byte[] given = request.header("Authorization").orElse("").getBytes(UTF_8);
        WalletPassesRecord pass = PassSerials.findApples(request.work(), request.pathParameter("serial"))
                .filter(found -> found.getIssuer().equals(request.pathParameter("passType"))
                        && MessageDigest.isEqual(("ApplePass " + found.getToken()).getBytes(UTF_8), given))
                .orElseThrow(() -> Refusal.of(CoreError.UNAUTHENTICATED).asRoutine());
        request.markProven();
        return pass;
    }

    private static byte[] device(RequestContext request) {
        return Secrets.hash(request.pathParameter("device"));
    }
}
