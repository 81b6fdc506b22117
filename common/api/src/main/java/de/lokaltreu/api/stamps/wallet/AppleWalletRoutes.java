package de.lokaltreu.api.stamps.wallet;

import static de.lokaltreu.api.wire.Caller.ANYONE;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The web service that Apple specifies for passes. An iPhone proves itself with {@code Authorization: ApplePass TOKEN}. */
public final class AppleWalletRoutes {
    public static final String BASE = "/v1/apple-wallet";

    private static final String DEVICE = BASE + "/v1/devices/{device}/registrations/{passType}";

    public record PushToken(
            @Text(max = 400, pattern = "[0-9A-Za-z]+") String pushToken) {}

    public record PassesSince(@Nullable @Text(max = 8000) String passesUpdatedSince) {}

    public record ChangedPasses(List<String> serialNumbers, String lastUpdated) {}

    public record DeviceLog(@Text(min = 0, max = 4000) List<String> logs) {}

    public static final Route<PushToken, None> REGISTER = Route.post(
                    DEVICE + "/{serial}", "Apple Wallet asks to be told of a pass's changes; 200 if it has before")
            .by(ANYONE)
            .takes(PushToken.class)
            .answers(201, None.class)
            .withoutKey();

    public static final Route<None, None> UNREGISTER = Route.delete(
                    DEVICE + "/{serial}", "Apple Wallet no longer holds a pass")
            .by(ANYONE)
            .answers(200, None.class);

    public static final Route<PassesSince, ChangedPasses> CHANGED = Route.get(
                    DEVICE, "Apple Wallet asks which of its passes have changed; 204 if none has")
            .by(ANYONE)
            .takes(PassesSince.class)
            .answers(200, ChangedPasses.class);

    public static final Route<None, Binary> LATEST = Route.get(
                    BASE + "/v1/passes/{passType}/{serial}",
                    "Apple Wallet fetches a pass; 304 if it is as of If-Modified-Since")
            .by(ANYONE)
            .answers(200, Binary.class);

    public static final Route<DeviceLog, None> LOG = Route.post(
                    BASE + "/v1/log", "Apple Wallet reports what it could not use")
            .by(ANYONE)
            .takes(DeviceLog.class)
            .answers(200, None.class)
            .withoutKey();

    private AppleWalletRoutes() {}
}
