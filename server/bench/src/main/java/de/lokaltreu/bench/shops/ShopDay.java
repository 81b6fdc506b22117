package de.lokaltreu.bench.shops;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.devices.DeviceLink;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.LinkToken;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.bench.environment.ServerProcess;
import de.lokaltreu.bench.load.KeepAliveConnection;
import de.lokaltreu.bench.load.RawRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/** What one shop asks of its server: the owner sets it up, a counter stamps, and she reads her report. */
public final class ShopDay {
    private static final int STAMPS = 22;

    private final Credentials owner =
            new Credentials("owner@example.invalid", UUID.randomUUID().toString());
    private final DeviceKey counter = DeviceKey.generate();

    public void setUp(ServerProcess server) throws IOException {
        try (var line = new KeepAliveConnection(server.port())) {
            Session session = line.exchange(RawRequest.to(AccountRoutes.REGISTER)
                            .header(
                                    Headers.SETUP_TOKEN,
                                    server.folder().setupToken().orElseThrow())
                            .bytes(new Registration(owner.email(), owner.password(), "Salon", null)))
                    .read(AccountRoutes.REGISTER);
            DeviceLink link = line.exchange(RawRequest.to(DeviceRoutes.CREATE_LINK)
                            .as(session)
                            .header(Headers.IDEMPOTENCY_KEY, UUID.randomUUID())
                            .bytes(new NewDeviceLink("Kasse", Station.COUNTER)))
                    .read(DeviceRoutes.CREATE_LINK);
            line.exchange(RawRequest.to(DeviceRoutes.CONFIRM)
                            .signedBy(counter, Instant.now())
                            .bytes(new LinkToken(link.token())))
                    .require(DeviceRoutes.CONFIRM);
        }
    }

    public void work(ServerProcess server) throws IOException {
        try (var line = new KeepAliveConnection(server.port())) {
            for (int customer = 0; customer < STAMPS; customer++) {
                String token = line.exchange(RawRequest.to(StampRoutes.ISSUE)
                                .signedBy(counter, Instant.now())
                                .bytes())
                        .read(StampRoutes.ISSUE)
                        .qrToken();
                line.exchange(RawRequest.forPage("/s/" + token));
                line.exchange(RawRequest.to(StampRoutes.CLAIM, "expand=true")
                                .header(Headers.IDEMPOTENCY_KEY, UUID.randomUUID())
                                .bytes(Map.of("qrToken", token)))
                        .require(StampRoutes.CLAIM);
            }
            Session session = line.exchange(RawRequest.to(AccountRoutes.LOGIN).bytes(owner))
                    .read(AccountRoutes.LOGIN);
            line.exchange(RawRequest.to(ReportRoutes.STAMPS, "period=day")
                            .as(session)
                            .bytes())
                    .require(ReportRoutes.STAMPS);
        }
    }
}
