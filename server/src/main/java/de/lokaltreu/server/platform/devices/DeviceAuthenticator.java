package de.lokaltreu.server.platform.devices;

import static de.lokaltreu.server.schema.Tables.DEVICES;

import de.lokaltreu.api.devices.DeviceProof;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.wire.Caller;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Authenticator;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.TenantLocation;
import de.lokaltreu.server.schema.tables.records.DevicesRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.impl.DSL;

/** Identifies a device by the signature on its request. */
public final class DeviceAuthenticator implements Authenticator {
    /** Writing "last seen" more often would add a row update to every request. */
    private static final Duration LAST_SEEN_STEP = Duration.ofMinutes(1);

    /** A shorter silence may be a line that comes and goes while the device catches up. */
    private static final Duration ABSENCE = Duration.ofMinutes(10);

    @Override
    public boolean handles(RequestContext request, Route<?, ?> route) {
        return route.callers().contains(Caller.NEW_DEVICE)
                || route.callers().stream().anyMatch(Caller::isDevice);
    }

    @Override
    public String authenticate(RequestContext request, Route<?, ?> route) {
        DeviceProof proof = proofOf(request);
        if (route.callers().contains(Caller.NEW_DEVICE)) {
            verify(request.work(), proof, route.method(), request.path());
            return proof.key();
        }
        DevicesRecord device = identify(request.work(), proof, route.method(), request.path());
        if (!route.callers().contains(Caller.LOCKED_DEVICE)) {
            requireUnlocked(device);
        }
        Station station = device.getStation();
        request.markProven();
        if (!route.callers().contains(Caller.DEVICE) && !route.callers().contains(station.caller())) {
            throw Refusal.of(CoreError.WRONG_STATION);
        }
        return request.work().actorId().toString();
    }

    @Override
    public Optional<Subscription> subscribe(UnitOfWork work, LiveHello hello, Map<String, String> cookies) {
        if (hello.device() == null) {
            return Optional.empty();
        }
        List<Topic> topics = new ArrayList<>();
        DevicesRecord device = identify(work, hello.device(), "GET", LiveHello.PATH);
        requireUnlocked(device);
        if (device.getStation() != Station.COUNTER) {
            topics.addAll(List.of(Topic.staffOf(work.tenantId()), Topic.stationsOf(work.tenantId())));
        }
        topics.add(Topic.device(work.actorId()));
        return Optional.of(new Subscription(topics, Instant.MAX));
    }

    public static DeviceProof proofOf(RequestContext request) {
        String key = required(request, Headers.DEVICE_KEY);
        String timestamp = required(request, Headers.DEVICE_TIMESTAMP);
        String jti = required(request, Headers.IDEMPOTENCY_KEY);
        String signature = required(request, Headers.DEVICE_PROOF);
        if (!timestamp.matches("\\d{1,15}")) {
            throw Refusal.of(CoreError.DEVICE_PROOF_INVALID, Headers.DEVICE_TIMESTAMP + " must be Unix seconds");
        }
        return new DeviceProof(key, Long.parseLong(timestamp), jti, signature);
    }

    private static String required(RequestContext request, String header) {
        return request.header(header)
                .filter(value -> !value.isBlank())
                .orElseThrow(() -> Refusal.of(CoreError.UNAUTHENTICATED, "The header " + header + " is missing"));
    }

    /** Checks that the sender holds the key and has just signed this request, whether or not the key is known. */
    private static void verify(UnitOfWork work, DeviceProof proof, String method, String path) {
        if (!proof.verifies(method, path)) {
            throw Refusal.of(CoreError.DEVICE_PROOF_INVALID);
        }
        if (Math.abs(work.now().getEpochSecond() - proof.timestamp()) > DeviceProof.TOLERANCE.toSeconds()) {
            throw Refusal.of(CoreError.CLOCK_SKEW).asRoutine();
        }
    }

    /** Enters the device's tenant. */
    private static DevicesRecord identify(UnitOfWork work, DeviceProof proof, String method, String path) {
        verify(work, proof, method, path);
        DevicesRecord device = work.sql()
                .select(DEVICES.fields())
                .from("device_with_key({0}) AS devices", DSL.val(proof.rawKey()))
                .fetchOptionalInto(DEVICES)
                .orElseThrow(() -> Refusal.of(CoreError.DEVICE_UNKNOWN));
        work.enter(device.getTenantId());
        // First, since only the server on which the tenant lives knows whether the device is locked.
        TenantLocation.requireHere(work);
        work.actAs(Actor.device(device.getId()));
        if (!device.getBlocked()) {
            noteContact(work, device);
        }
        return device;
    }

    private static void requireUnlocked(DevicesRecord device) {
        if (device.getBlocked()) {
            throw Refusal.of(CoreError.DEVICE_BLOCKED);
        }
    }

    private static void noteContact(UnitOfWork work, DevicesRecord device) {
        Duration silence = Duration.between(device.getLastSeenAt(), work.now());
        if (silence.abs().compareTo(LAST_SEEN_STEP) >= 0) {
            work.sql()
                    .update(DEVICES)
                    .set(DEVICES.LAST_SEEN_AT, work.now())
                    .set(
                            DEVICES.AWAY_SINCE,
                            silence.compareTo(ABSENCE) >= 0 ? device.getLastSeenAt() : device.getAwaySince())
                    .where(DEVICES.ID.eq(device.getId()))
                    .execute();
        }
    }
}
