package de.lokaltreu.server.app.cli;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.reach.TunnelProgram;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.network.TrustedProxies;
import de.lokaltreu.server.operations.connectivity.ProgramFolders;
import de.lokaltreu.server.operations.connectivity.ReachOptions;
import de.lokaltreu.server.operations.tls.AcmeIssuer;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that fix how phones reach a server. Without them, the owner chooses in the app. */
final class ReachFlags {
    @Option(names = "--public-url", paramLabel = "URL")
    @Nullable
    String publicUrl;

    @Option(names = "--trusted-proxy", paramLabel = "ADDRESS", split = ",")
    List<String> trustedProxies = new ArrayList<>();

    @Option(names = "--tunnel", paramLabel = "cloudflared|frpc")
    @Nullable
    TunnelProgram tunnel;

    @Option(names = "--tunnel-config", paramLabel = "FILE")
    @Nullable
    Path tunnelConfig;

    @Option(names = "--acme-domain", paramLabel = "DOMAIN")
    @Nullable
    String acmeDomain;

    @Option(names = "--acme-directory", paramLabel = "URL")
    URI acmeDirectory = AcmeIssuer.LETS_ENCRYPT;

    @Option(names = "--acme-ca", paramLabel = "FILE")
    @Nullable
    Path acmeAuthority;

    @Option(names = "--https-port", paramLabel = "PORT")
    @Nullable
    Integer httpsPort;

    ReachOptions options(Map<String, String> environment) {
        List<String> proxies = trustedProxies.stream().map(String::strip).toList();
        NetworkFlags.read("--trusted-proxy", () -> new TrustedProxies(proxies));
        if (!acmeDirectory.toString().matches("(https?|acme)://.+")) {
            throw CommandException.wrongCall("value", "--acme-directory");
        }
        if (acmeAuthority != null && !Files.isReadable(acmeAuthority)) {
            throw CommandException.wrongCall("value", "--acme-ca");
        }
        if (httpsPort != null && (httpsPort < 1 || httpsPort > 65_535)) {
            throw CommandException.wrongCall("value", "--https-port");
        }
        return new ReachOptions(
                fixed(environment),
                proxies,
                new AcmeIssuer(acmeDirectory, acmeAuthority),
                httpsPort,
                new ProgramFolders(environment));
    }

    private @Nullable ReachSettings fixed(Map<String, String> environment) {
        URI url = publicUrl == null
                ? null
                : PublicAddress.origin(publicUrl).orElseThrow(() -> CommandException.wrongCall("publicUrl"));
        if (acmeDomain != null) {
            return domain(acmeDomain, url);
        }
        if (url == null) {
            if (tunnel != null) {
                throw CommandException.wrongCall("tunnelNeedsUrl");
            }
            return null;
        }
        // Behind the operator's own proxy nobody is trusted who is not named.
        return tunnel == null
                ? new ReachSettings(
                        url.getScheme().equals("https") ? Way.TUNNEL : Way.WIFI,
                        url.toString(),
                        "",
                        null,
                        null,
                        null,
                        null)
                : ReachSettings.tunnel(url.toString(), tunnel, tunnelSecret(environment));
    }

    static Optional<URI> urlOfDomain(String name) {
        return PublicAddress.origin("https://" + name)
                .filter(found -> found.getPort() < 0
                        && TrustedProxies.literal(found.getHost()).isEmpty());
    }

    /** A public URL may add a port to the domain. */
    private ReachSettings domain(String name, @Nullable URI url) {
        URI plain = urlOfDomain(name).orElseThrow(() -> CommandException.wrongCall("value", "--acme-domain"));
        if (tunnel != null
                || (url != null
                        && !(url.getScheme().equals("https") && url.getHost().equals(plain.getHost())))) {
            throw CommandException.wrongCall("domainAlone");
        }
        return ReachSettings.domain(requireNonNullElse(url, plain).toString());
    }

    /** The token is never a flag, which other users of the machine could read. */
    private String tunnelSecret(Map<String, String> environment) {
        Optional<String> secret;
        try {
            secret = tunnel == TunnelProgram.CLOUDFLARED
                    ? Optional.ofNullable(environment.get("LOKALTREU_TUNNEL_TOKEN"))
                            .map(String::strip)
                    : Optional.ofNullable(tunnelConfig).flatMap(PrivateFiles::read);
        } catch (UncheckedIOException unreadable) {
            secret = Optional.empty();
        }
        return secret.filter(text -> !text.isBlank()).orElseThrow(() -> CommandException.wrongCall("tunnelSecret"));
    }
}
