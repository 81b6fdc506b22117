package de.lokaltreu.server.operations.connectivity;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.api.reach.ReachChange;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.reach.ServerAddresses;
import de.lokaltreu.api.reach.Way;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.crypto.TenantCode;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.alerts.ServerAdmins;
import de.lokaltreu.server.platform.tenants.ShopWifi;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/** The owner's page for how phones reach the shop. */
public final class ReachEndpoints {
    private final Reachability reachability;
    private final PublicAddress address;
    private final ServerAdmins serverAdmins;

    public ReachEndpoints(Reachability reachability, PublicAddress address, ServerAdmins serverAdmins) {
        this.reachability = reachability;
        this.address = address;
        this.serverAdmins = serverAdmins;
    }

    public void addTo(Endpoints endpoints) {
        endpoints.add(ReachRoutes.STATUS, request -> status(request.work()));
        endpoints
                .add(ReachRoutes.CHANGE, this::change)
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS)
                .answerAfterCommit(this::status);
        endpoints.add(ReachRoutes.DISMISS_ADDRESS_CHANGE, this::dismissAddressChange);
        endpoints.add(ReachRoutes.ADDRESSES, request -> addresses());
        endpoints.add(ReachRoutes.START_TEST, request -> TestStamps.make(request.work(), address.url()));
        endpoints.add(ReachRoutes.TEST, TestStamps::status);
        endpoints
                .add(ReachRoutes.ARRIVE, TestStamps::arrive)
                .tenantFrom(
                        (request, code) -> TenantCode.parse(code.token()).map(TenantCode::tenantId),
                        CoreError.TOKEN_INVALID)
                .anonymous(Anonymous.PROVEN_BY_CODE);
    }

    private Reach status(UnitOfWork work) {
        ReachSettings settings = reachability.settings(work);
        boolean own = !serverAdmins.isHosted();
        return new Reach(
                own
                        ? withOwnWifi(work, settings).withoutSecrets()
                        : new ReachSettings(settings.way(), settings.publicUrl(), null, null, null, null, null),
                reachability.isFixed(),
                address.url().toString(),
                own ? address.localUrl().toString() : null,
                own && address.hasNetwork() ? address.networkUrl().getHost() : null,
                address.ownCertificate().text(),
                own ? cardsInAnyTenant(work) : work.sql().fetchExists(CARD_COOKIES),
                address.seenFromNetwork(),
                reachability.tunnel().filter(tunnel -> own).orElse(null),
                Reachability.domainOf(settings)
                        .filter(domain -> own)
                        .map(domain -> reachability.certificates().status(work, domain))
                        .orElse(null),
                AddressHistory.unnoticedLoss(work)
                        .filter(loss -> own && settings.way() == Way.WIFI)
                        .orElse(null));
    }

    private static ReachSettings withOwnWifi(UnitOfWork work, ReachSettings settings) {
        return settings.way() == Way.WIFI && settings.publicUrl() == null
                ? ReachSettings.wifi(ShopWifi.of(work).map(ShopWifi::name).orElse(null), null)
                : settings;
    }

    /** A new shop has no cards yet, but a change of the way moves those of the others too. */
    private static boolean cardsInAnyTenant(UnitOfWork work) {
        UUID own = work.tenantId();
        boolean found = AddressHistory.anyCards(work);
        work.enter(own);
        return found;
    }

    private Reach change(RequestContext request, ReachChange wanted) {
        UnitOfWork work = request.work();
        serverAdmins.requireOne(wanted.folderToken());
        if (reachability.isFixed()) {
            throw Refusal.of(CoreError.SET_BY_OPERATOR);
        }
        ReachSettings chosen = StoredReachSettings.replace(work, wanted.settings());
        if (chosen.way() == Way.WIFI) {
            ShopWifi.replace(
                    work, wanted.settings().wifiName(), wanted.settings().wifiPassword());
        }
        String url = requireNonNullElse(chosen.publicUrl(), address.networkUrl().toString());
        if (!url.equals(address.url().toString())) {
            Alerts.raise(work, AlertKind.ADDRESS_CHANGED, url);
        }
        Reachability.domainOf(chosen)
                .ifPresent(domain -> reachability.certificates().forgetFailure(work, domain));
        work.audit(CoreAuditAction.REACH_CHANGED, null);
        work.afterCommit().run(reachability::refresh);
        work.afterCommit().startForServer(Reachability.RENEW);
        work.afterCommit().announce(Topic.ALL_OWNERS, CoreLiveEvent.REACH_CHANGED, null);
        return status(work);
    }

    private None dismissAddressChange(RequestContext request) {
        if (!serverAdmins.isHosted()) {
            AddressHistory.noticeLosses(request.work());
            request.work().afterCommit().announce(Topic.ALL_OWNERS, CoreLiveEvent.REACH_CHANGED, null);
        }
        return None.NONE;
    }

    /** A hosted server's own network is nobody's business. */
    public ServerAddresses addresses() {
        return new ServerAddresses(
                serverAdmins.isHosted() && address.isHttps()
                        ? List.of()
                        : address.directUrls().stream().map(URI::toString).toList(),
                address.ownCertificate().text(),
                address.url().toString());
    }
}
