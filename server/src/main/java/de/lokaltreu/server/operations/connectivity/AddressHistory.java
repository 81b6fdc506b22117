package de.lokaltreu.server.operations.connectivity;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.PUBLIC_ADDRESSES;

import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.server.kernel.network.TrustedProxies;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The addresses that the server has had. Cards belong to them, because cookies do. */
public final class AddressHistory {
    /** For this long a new card's page offers to fetch an older one. */
    private static final Duration FETCHING = Duration.ofDays(90);

    private AddressHistory() {}

    public static Optional<URI> present(UnitOfWork work) {
        return work.sql()
                .selectFrom(PUBLIC_ADDRESSES)
                .where(PUBLIC_ADDRESSES.LEFT_AT.isNull())
                .limit(1)
                .fetchOptional(row -> URI.create(row.getUrl()));
    }

    /** Returns the address before, if it was the router that took it away and this is no return to an earlier one. */
    static Optional<URI> arriveAt(UnitOfWork work, URI url, boolean givenByRouter) {
        work.sql().execute("LOCK public_addresses IN SHARE ROW EXCLUSIVE MODE");
        Optional<URI> left = present(work);
        if (left.equals(Optional.of(url))) {
            return Optional.empty();
        }
        Optional<URI> lost = left.filter(before ->
                givenByRouter && isInNetwork(before) && !before.getHost().equals(url.getHost()));
        boolean isReturn = work.sql()
                .fetchExists(PUBLIC_ADDRESSES, PUBLIC_ADDRESSES.URL.eq(url.toString()), PUBLIC_ADDRESSES.LOST.isTrue());
        left.ifPresent(before -> work.sql()
                .update(PUBLIC_ADDRESSES)
                .set(PUBLIC_ADDRESSES.LEFT_AT, work.now())
                .set(PUBLIC_ADDRESSES.HAD_CARDS, anyCards(work))
                .set(PUBLIC_ADDRESSES.LOST, lost.isPresent())
                .set(PUBLIC_ADDRESSES.NOTICED, isReturn)
                .where(PUBLIC_ADDRESSES.URL.eq(before.toString()))
                .execute());
        work.sql()
                .deleteFrom(PUBLIC_ADDRESSES)
                .where(PUBLIC_ADDRESSES.URL.eq(url.toString()))
                .execute();
        work.sql()
                .insertInto(PUBLIC_ADDRESSES)
                .set(PUBLIC_ADDRESSES.URL, url.toString())
                .execute();
        return lost.filter(before -> !isReturn);
    }

    /** Leaves any tenant in scope. */
    static boolean anyCards(UnitOfWork work) {
        return work.allTenants().stream()
                .anyMatch(id -> work.tryEnter(id) && work.sql().fetchExists(CARD_COOKIES));
    }

    private static boolean isInNetwork(URI url) {
        return url.getScheme().equals("http")
                && TrustedProxies.literal(url.getHost()).isPresent();
    }

    static Set<String> formerHosts(UnitOfWork work, URI present) {
        return work
                .sql()
                .selectFrom(PUBLIC_ADDRESSES)
                .fetch(row -> URI.create(row.getUrl()).getAuthority())
                .stream()
                .filter(host -> !host.equals(present.getAuthority()))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** An address in the shop's network counts only while it is still this PC's. */
    static Optional<URI> holdingCards(UnitOfWork work, URI present, URI networkUrl) {
        return work
                .sql()
                .selectFrom(PUBLIC_ADDRESSES)
                .where(
                        PUBLIC_ADDRESSES.HAD_CARDS.isTrue(),
                        PUBLIC_ADDRESSES.LEFT_AT.gt(work.now().minus(FETCHING)))
                .orderBy(PUBLIC_ADDRESSES.LEFT_AT.desc())
                .fetch(row -> URI.create(row.getUrl()))
                .stream()
                .filter(url ->
                        !url.getHost().equals(present.getHost()) && (!isInNetwork(url) || url.equals(networkUrl)))
                .findFirst();
    }

    static Optional<Reach.AddressChange> unnoticedLoss(UnitOfWork work) {
        return work.sql()
                .selectFrom(PUBLIC_ADDRESSES)
                .where(PUBLIC_ADDRESSES.LOST.isTrue(), PUBLIC_ADDRESSES.NOTICED.isFalse())
                .orderBy(PUBLIC_ADDRESSES.LEFT_AT)
                .limit(1)
                .fetchOptional(row -> new Reach.AddressChange(row.getUrl(), row.getLeftAt()));
    }

    static void noticeLosses(UnitOfWork work) {
        work.sql().update(PUBLIC_ADDRESSES).set(PUBLIC_ADDRESSES.NOTICED, true).execute();
    }
}
