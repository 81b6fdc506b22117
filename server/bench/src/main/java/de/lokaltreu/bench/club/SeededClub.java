package de.lokaltreu.bench.club;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.RefreshToken;
import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.devices.DeviceKey;
import de.lokaltreu.api.devices.DeviceLink;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.devices.LinkToken;
import de.lokaltreu.api.devices.NewDeviceLink;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.bench.environment.BenchDatabase;
import de.lokaltreu.bench.environment.BenchEnvironment;
import de.lokaltreu.bench.environment.ServerProcess;
import de.lokaltreu.bench.load.KeepAliveConnection;
import de.lokaltreu.bench.load.LoadGenerator;
import de.lokaltreu.bench.load.RawRequest;
import de.lokaltreu.bench.load.RawResponse;
import de.lokaltreu.bench.load.RequestSchedule;
import de.lokaltreu.bench.load.WebSocketClients;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A server with its rate limits on, and one club whose guests are inside and signed in, all from one address. */
public record SeededClub(BenchDatabase database, ServerProcess server, Session owner, List<Session> guests) {

    /** {@code waiting} more guests are outside. */
    public static SeededClub open(BenchEnvironment environment, List<String> program, int inside, int waiting)
            throws Exception {
        BenchDatabase database = environment.database("club");
        ServerProcess server = ServerProcess.start(environment, program, database, "on");
        Session owner = send(
                        server,
                        RawRequest.to(AccountRoutes.REGISTER)
                                .header(
                                        Headers.SETUP_TOKEN,
                                        server.folder().setupToken().orElseThrow())
                                .bytes(new Registration(
                                        "owner@example.invalid",
                                        UUID.randomUUID().toString(),
                                        "Club",
                                        List.of(AreaName.CLUB))))
                .read(AccountRoutes.REGISTER);
        database.runScript(SeededClub.class, "club.sql", Map.of("inside", inside, "waiting", waiting));
        List<byte[]> refreshes = database.rows(
                "SELECT guest_id::text FROM club_visits WHERE left_at IS NULL",
                row -> RawRequest.to(AccountRoutes.REFRESH).bytes(new RefreshToken(row.getString(1))));
        List<Session> guests = new ArrayList<>();
        for (RawResponse answer : LoadGenerator.send(server.port(), refreshes, RequestSchedule.ALL_AT_ONCE)
                .answers()) {
            guests.add(answer.read(AccountRoutes.REFRESH));
        }
        return new SeededClub(database, server, owner, guests);
    }

    public DeviceKey pair(Station station) throws IOException {
        DeviceLink link = send(
                        server,
                        as(owner, DeviceRoutes.CREATE_LINK)
                                .header(Headers.IDEMPOTENCY_KEY, UUID.randomUUID())
                                .bytes(new NewDeviceLink(station.name(), station)))
                .read(DeviceRoutes.CREATE_LINK);
        DeviceKey key = DeviceKey.generate();
        send(
                        server,
                        RawRequest.to(DeviceRoutes.CONFIRM)
                                .signedBy(key, Instant.now())
                                .bytes(new LinkToken(link.token())))
                .require(DeviceRoutes.CONFIRM);
        return key;
    }

    /** One for each guest inside. */
    public WebSocketClients connectPhones() throws IOException {
        var phones = new WebSocketClients(server.port());
        for (Session guest : guests) {
            phones.connect(new LiveHello(guest.accessToken(), null, null, null));
        }
        return phones;
    }

    static RawRequest as(Session account, Route<?, ?> route) {
        return RawRequest.to(route).as(account);
    }

    static RawResponse send(ServerProcess server, byte[] request) throws IOException {
        try (var line = new KeepAliveConnection(server.port())) {
            return line.exchange(request);
        }
    }
}
