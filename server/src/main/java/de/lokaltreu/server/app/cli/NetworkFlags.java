package de.lokaltreu.server.app.cli;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.reach.Way;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.app.Hosting;
import de.lokaltreu.server.app.InstalledAreas;
import de.lokaltreu.server.app.ServerSettings;
import de.lokaltreu.server.kernel.limits.LimitSettings;
import de.lokaltreu.server.operations.backup.BackupTarget;
import de.lokaltreu.server.operations.connectivity.ReachOptions;
import de.lokaltreu.server.platform.accounts.Passwords;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a server listens, and for whom. */
final class NetworkFlags {
    @Option(names = "--host", paramLabel = "ADDRESS")
    String host = "0.0.0.0";

    @Option(names = "--port", paramLabel = "PORT")
    @Nullable
    Integer port;

    @Mixin
    ReachFlags reach = new ReachFlags();

    @Option(names = "--rate-limits", paramLabel = "LIMITS")
    String rateLimits = "on";

    /** For a server that offers nothing of the operator's. */
    ServerSettings plainSettings(Map<String, String> environment) {
        return settings(environment, 0, RegistrationMode.SETUP, new ShopFlags(), Optional.empty(), Hosting.NONE);
    }

    ServerSettings settings(
            Map<String, String> environment,
            int usualPort,
            RegistrationMode registration,
            ShopFlags shops,
            Optional<BackupTarget> backup,
            Hosting hosting) {
        InetAddress address = address();
        ReachOptions options = reach.options(environment);
        if (registration == RegistrationMode.OPEN
                && !address.isLoopbackAddress()
                && (options.fixed() == null || options.fixed().way() == Way.WIFI)) {
            throw CommandException.wrongCall("openNeedsHttps");
        }
        return new ServerSettings(
                read("--port", () -> new InetSocketAddress(address, requireNonNullElse(port, usualPort))),
                options,
                registration,
                read("--rate-limits", () -> LimitSettings.parse(rateLimits, InstalledAreas.rateLimits())),
                Passwords.Cost.OWASP,
                shops.catalog(),
                shops.operator(),
                shops.mail(),
                shops.messaging.messaging(),
                backup,
                hosting,
                InstalledAreas.all(shops.wallet.settings()));
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw CommandException.wrongCall("value", "--host");
        }
    }

    static <T> T read(String flag, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall("value", flag);
        }
    }
}
