package de.lokaltreu.server.app;

import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.kernel.limits.LimitSettings;
import de.lokaltreu.server.operations.backup.BackupTarget;
import de.lokaltreu.server.operations.connectivity.ReachOptions;
import de.lokaltreu.server.operations.moves.Operator;
import de.lokaltreu.server.platform.accounts.Passwords;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the operator has chosen for one server.
 *
 * @param mail the mail server for all tenants
 * @param backup empty to leave that to the owner
 */
public record ServerSettings(
        InetSocketAddress listenOn,
        ReachOptions reach,
        RegistrationMode registration,
        LimitSettings limits,
        Passwords.Cost passwordCost,
        PlanCatalog plans,
        Operator operator,
        Optional<MailSettings> mail,
        MessagingSettings messaging,
        Optional<BackupTarget> backup,
        Hosting hosting,
        List<Function<PlatformServices, Area>> areas) {}
