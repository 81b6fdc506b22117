package de.lokaltreu.server.areas.stamps.passes;

import static de.lokaltreu.server.schema.Tables.WALLET_PASSES;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.wallet.WalletRoutes;
import de.lokaltreu.api.stamps.wallet.WalletVendor;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.areas.stamps.card.PassOutbox;
import de.lokaltreu.server.areas.stamps.limits.StampRateLimit;
import de.lokaltreu.server.areas.stamps.passes.apple.ApplePush;
import de.lokaltreu.server.areas.stamps.passes.apple.PassFile;
import de.lokaltreu.server.areas.stamps.passes.content.PassComposer;
import de.lokaltreu.server.areas.stamps.passes.content.PassContent;
import de.lokaltreu.server.areas.stamps.passes.content.PassPictures;
import de.lokaltreu.server.areas.stamps.passes.google.GoogleWalletApi;
import de.lokaltreu.server.areas.stamps.passes.google.LoyaltyResources;
import de.lokaltreu.server.kernel.jobs.Job;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.AuditListener;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Extensions;
import de.lokaltreu.server.platform.area.TaskWorker;
import de.lokaltreu.server.platform.legal.LegalFacts;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The card in Apple Wallet and Google Wallet: its routes, tasks and jobs. */
public final class WalletPasses {
    private static final Logger LOG = LoggerFactory.getLogger(WalletPasses.class);

    /** What changes all passes of a shop. */
    private static final Set<AuditAction> SHOP_CHANGES = Set.of(
            CoreAuditAction.TENANT_CHANGED,
            CoreAuditAction.MOVED_AWAY,
            CoreAuditAction.ARRIVED,
            CoreAuditAction.ACCOUNT_ERASED,
            StampAuditAction.CAMPAIGN_CHANGED,
            StampAuditAction.CARD_DESIGN_CHANGED,
            StampAuditAction.OFFER_CHANGED);

    private final WalletSettings settings;
    private final Transactions transactions;
    private final PublicAddress address;
    private final WalletAccounts accounts;
    private final PassPictures pictures = new PassPictures();

    public WalletPasses(PlatformServices platform, WalletSettings settings) {
        this.settings = settings;
        transactions = platform.transactions();
        address = platform.address();
        accounts = new WalletAccounts(settings, address);
    }

    public void addRoutes(Endpoints endpoints) {
        var add = new AddPass(accounts, address);
        endpoints.add(WalletRoutes.PASSES, call -> add.offered(call.work()));
        endpoints
                .add(WalletRoutes.ADD, (call, wanted) -> add.run(call.work(), wanted))
                .limitEach(ActorType.CARD, StampRateLimit.CARD_CODES);
        new AppleWebService(accounts, new PassFile(pictures)).addTo(endpoints.ofAnyTenant());
        endpoints
                .add(
                        WalletRoutes.STAMPS,
                        (call, wanted) -> png(pictures.stamps(
                                shop(call.work()),
                                new PassContent.Standing(wanted.stamps(), wanted.of()),
                                LoyaltyResources.HERO_WIDTH,
                                LoyaltyResources.HERO_HEIGHT)))
                .tenantFrom((call, wanted) -> Optional.of(call.id()), CoreError.NOT_FOUND)
                .asReport();
        endpoints
                .add(
                        WalletRoutes.LOGO,
                        call -> png(pictures.square(call.work(), shop(call.work()), LoyaltyResources.LOGO_EDGE)))
                .tenantFrom((call, none) -> Optional.of(call.id()), CoreError.NOT_FOUND)
                .asReport();

        var own = new OwnWalletAccounts(accounts, address);
        endpoints.add(WalletRoutes.STATUS, call -> own.status(call.work()));
        endpoints
                .add(WalletRoutes.SET_APPLE, (call, given) -> own.setApple(call.work(), given))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS)
                .asReport();
        endpoints
                .add(WalletRoutes.SET_GOOGLE, (call, given) -> own.setGoogle(call.work(), given))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS)
                .asReport();
        endpoints.add(WalletRoutes.REMOVE_APPLE, call -> own.replace(call.work(), WalletVendor.APPLE, null));
        endpoints.add(WalletRoutes.REMOVE_GOOGLE, call -> own.replace(call.work(), WalletVendor.GOOGLE, null));
    }

    private PassContent.Shop shop(UnitOfWork work) {
        return PassComposer.of(work, address.url()).shop();
    }

    private static Binary png(byte[] bytes) {
        return new Binary("image/png", bytes);
    }

    public void addExtensions(Extensions extensions) {
        WalletSettings.Vendors vendors = settings.vendors();
        Stream.of(
                        new PassDispatcher(
                                transactions,
                                WalletVendor.APPLE,
                                new AppleSender(
                                        accounts,
                                        new ApplePush(vendors.applePush(), vendors.trusted(), vendors.timeout()))),
                        new PassDispatcher(
                                transactions,
                                WalletVendor.GOOGLE,
                                new GoogleSender(
                                        accounts,
                                        new GoogleWalletApi(
                                                vendors.googleApi(),
                                                vendors.googleTokens(),
                                                vendors.timeout(),
                                                transactions::now))))
                .forEach(each -> extensions.add(
                        TaskWorker.class, new TaskWorker(PassDispatcher.task(each.vendor()), each::sendDue)));
        extensions.add(
                TaskWorker.class, new TaskWorker(PassOutbox.REFRESH, new RefreshPasses(transactions, address)::run));
        extensions.add(AuditListener.class, (work, action) -> {
            if (SHOP_CHANGES.contains(action) && work.enteredTenant().isPresent()) {
                PassOutbox.shopChanged(work);
            }
        });
        // It retries, and brings a cluster's workers what its API servers have changed. A PC without passes can rest.
        Duration often = Duration.ofSeconds(
                settings.apple().isPresent() || settings.google().isPresent() ? 5 : 30);
        extensions.add(
                Job.class,
                new Job(
                        "wallet",
                        often,
                        () -> inEach(
                                "tenants_with_passes_behind",
                                work -> work.afterCommit().start(PassOutbox.REFRESH))));
        extensions.add(
                Job.class,
                new Job(
                        "wallet-review",
                        Duration.ofMinutes(15),
                        () -> inEach("tenants_with_passes", RefreshPasses::review)));
        extensions.add(Job.class, new Job("wallet-certificates", Duration.ofDays(1), this::warnOfExpiry));
        extensions.add(RestoreRules.class, new PassRestoreRules());
        extensions.add(LegalFacts.class, this::legalFacts);
    }

    /** Also in a tenant that is erased or has moved away, whose passes have yet to learn of it. */
    private void inEach(String function, Consumer<UnitOfWork> action) {
        transactions
                .asSystem(work ->
                        work.sql().fetch("SELECT {0}()", DSL.name(function)).getValues(0, UUID.class))
                .forEach(tenantId -> transactions.inTenant(tenantId, action));
    }

    private void warnOfExpiry() {
        settings.apple()
                .filter(certificate -> certificate.endsSoonAfter(transactions.now()))
                .ifPresent(certificate -> LOG.warn(
                        "The certificate of --apple-pass-certificate is valid until {}. Renew it for the same pass type.",
                        certificate.validUntil()));
        transactions.inEachTenantWith(AreaName.STAMPS, OwnWalletAccounts::warnOfExpiry);
    }

    private Map<String, Object> legalFacts(UnitOfWork work) {
        boolean apple = isInUse(work, WalletVendor.APPLE);
        boolean google = isInUse(work, WalletVendor.GOOGLE);
        return Map.of("appleWallet", apple, "googleWallet", google, "anyWallet", apple || google);
    }

    private boolean isInUse(UnitOfWork work, WalletVendor vendor) {
        return accounts.offeredIssuer(work, vendor).isPresent()
                || work.sql().fetchExists(WALLET_PASSES, WALLET_PASSES.VENDOR.eq(vendor));
    }
}
