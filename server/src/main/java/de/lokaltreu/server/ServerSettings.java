package de.lokaltreu.server;

import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.platform.http.TrustedProxies;
import de.lokaltreu.server.platform.limits.LimitSettings;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the operator has chosen for one server.
 *
 * @param publicUrl null to use the machine's address in the shop's network
 * @param mail the mail server for all tenants
 */
public record ServerSettings(
        InetSocketAddress listenOn,
        @Nullable URI publicUrl,
        RegistrationMode registration,
        TrustedProxies proxies,
        LimitSettings limits,
        PlanCatalog plans,
        Optional<MailSettings> mail) {}
