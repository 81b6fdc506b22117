package de.lokaltreu.server.operations.connectivity;

import static de.lokaltreu.server.schema.Tables.CHOSEN_WAY;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.reach.TunnelProgram;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.network.TrustedProxies;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The way that the owner has chosen: checked, stored and read. It holds for all tenants, so it has no Wi-Fi in it. */
final class StoredReachSettings {
    private static final Pattern TOKEN_AT_THE_END = Pattern.compile("(?s)(?:.*\\s)?([\\w+/=-]{20,})");

    private StoredReachSettings() {}

    static ReachSettings read(UnitOfWork work) {
        return work.sql()
                .fetchOptional(CHOSEN_WAY)
                .map(row -> new ReachSettings(
                        row.getWay(),
                        row.getPublicUrl(),
                        row.getTrustedProxies(),
                        row.getTunnelProgram(),
                        row.getTunnelSecret(),
                        null,
                        null))
                .orElse(ReachSettings.wifi(null, null));
    }

    static ReachSettings replace(UnitOfWork work, ReachSettings wanted) {
        work.sql().execute("LOCK chosen_way IN SHARE ROW EXCLUSIVE MODE");
        ReachSettings before = read(work);
        ReachSettings chosen = switch (wanted.way()) {
            case WIFI -> ReachSettings.wifi(null, null);
            case TUNNEL -> tunnel(wanted, before);
            case DOMAIN -> domain(wanted);
        };
        work.sql().deleteFrom(CHOSEN_WAY).execute();
        work.sql()
                .insertInto(CHOSEN_WAY)
                .set(CHOSEN_WAY.WAY, chosen.way())
                .set(CHOSEN_WAY.PUBLIC_URL, chosen.publicUrl())
                .set(CHOSEN_WAY.TRUSTED_PROXIES, chosen.trustedProxies())
                .set(CHOSEN_WAY.TUNNEL_PROGRAM, chosen.tunnelProgram())
                .set(CHOSEN_WAY.TUNNEL_SECRET, chosen.tunnelSecret())
                .execute();
        return chosen;
    }

    private static ReachSettings tunnel(ReachSettings wanted, ReachSettings before) {
        String url = httpsUrl(wanted).toString();
        try {
            new TrustedProxies(proxiesOf(wanted));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("trustedProxies", "must be IP addresses or ranges such as 10.0.0.0/8");
        }
        TunnelProgram program = wanted.tunnelProgram();
        String secret = wanted.tunnelSecret() == null && program == before.tunnelProgram()
                ? before.tunnelSecret()
                : wanted.tunnelSecret();
        if (program != null && secret == null) {
            throw Refusal.invalid("tunnelSecret", Expectation.REQUIRED);
        }
        if (program == TunnelProgram.CLOUDFLARED) {
            // Cloudflare shows the token at the end of a command, and that is what people copy.
            Matcher token = TOKEN_AT_THE_END.matcher(requireNonNull(secret).strip());
            if (!token.matches()) {
                throw Refusal.invalid("tunnelSecret", "must be a tunnel's token");
            }
            secret = token.group(1);
        }
        return new ReachSettings(
                Way.TUNNEL, url, wanted.trustedProxies(), program, program == null ? null : secret, null, null);
    }

    private static ReachSettings domain(ReachSettings wanted) {
        URI url = httpsUrl(wanted);
        if (TrustedProxies.literal(url.getHost()).isPresent() || !url.getHost().contains(".")) {
            throw Refusal.invalid("publicUrl", "must name a domain");
        }
        return ReachSettings.domain(url.toString());
    }

    private static URI httpsUrl(ReachSettings wanted) {
        return Optional.ofNullable(wanted.publicUrl())
                .flatMap(PublicAddress::origin)
                .filter(url -> url.getScheme().equals("https"))
                .orElseThrow(() -> Refusal.invalid("publicUrl", "must be an https address without a path"));
    }

    /** A tunnel's requests arrive from this PC unless the owner names another. */
    static List<String> proxiesOf(ReachSettings settings) {
        if (settings.trustedProxies() == null) {
            return settings.way() == Way.TUNNEL ? List.of("127.0.0.1", "::1") : List.of();
        }
        return Pattern.compile("[,\\s]+")
                .splitAsStream(settings.trustedProxies())
                .filter(range -> !range.isEmpty())
                .toList();
    }
}
