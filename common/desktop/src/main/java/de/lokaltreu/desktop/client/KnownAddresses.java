package de.lokaltreu.desktop.client;

import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.api.wire.Fingerprint;
import de.lokaltreu.api.wire.MovedTo;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a server is to be found, as an app stores it.
 *
 * @param current what worked last
 * @param named what the server has said about itself, the best first
 */
public record KnownAddresses(ServerEndpoint current, List<ServerEndpoint> named) {
    public static KnownAddresses at(URI url, @Nullable Fingerprint pin) {
        return new KnownAddresses(new ServerEndpoint(url, pin), List.of());
    }

    public boolean pins(Fingerprint certificate) {
        return candidates().stream().anyMatch(endpoint -> certificate.equals(endpoint.pin()));
    }

    List<ServerEndpoint> candidates() {
        return Stream.concat(Stream.of(current), named.stream()).distinct().toList();
    }

    KnownAddresses movedTo(ServerEndpoint found) {
        return new KnownAddresses(found, named);
    }

    KnownAddresses told(ServerAddresses addresses) {
        Fingerprint pin = new Fingerprint(addresses.fingerprint());
        Stream<ServerEndpoint> direct = addresses.direct().stream()
                .flatMap(url -> parse(url).stream())
                .map(url -> new ServerEndpoint(url, pin));
        Stream<ServerEndpoint> published =
                parse(addresses.publicUrl()).stream().map(url -> new ServerEndpoint(url, null));
        return new KnownAddresses(
                current,
                Stream.concat(direct, published).filter(ServerEndpoint::usesTls).toList());
    }

    /** Empty if the pointer has no address that an app may use. */
    static Optional<KnownAddresses> of(MovedTo destination) {
        Stream<ServerEndpoint> direct = Stream.ofNullable(destination.fingerprint())
                .map(Fingerprint::new)
                .flatMap(pin -> destination.direct().stream()
                        .flatMap(url -> parse(url).stream())
                        .map(url -> new ServerEndpoint(url, pin)));
        Stream<ServerEndpoint> published = parse(destination.url()).stream().map(url -> new ServerEndpoint(url, null));
        List<ServerEndpoint> usable = Stream.concat(published, direct)
                .filter(each -> each.usesTls() || ServerEndpoint.isLoopback(each.url()))
                .toList();
        return usable.stream().findFirst().map(first -> new KnownAddresses(first, usable));
    }

    /** A PC may have a name that no URL can hold. */
    private static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url)).filter(parsed -> parsed.getHost() != null);
        } catch (URISyntaxException unusable) {
            return Optional.empty();
        }
    }
}
