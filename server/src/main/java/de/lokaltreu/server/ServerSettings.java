package de.lokaltreu.server;

import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.platform.accounts.Passwords;
import de.lokaltreu.server.platform.backup.BackupTarget;
import de.lokaltreu.server.platform.limits.LimitSettings;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import de.lokaltreu.server.platform.reach.ReachOptions;
import java.net.InetSocketAddress;
import java.util.Optional;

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
        Optional<MailSettings> mail,
        Messaging messaging,
        Optional<BackupTarget> backup,
        Hosting hosting) {}
