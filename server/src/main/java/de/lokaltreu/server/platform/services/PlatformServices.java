package de.lokaltreu.server.platform.services;

import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.members.ConfirmEmail;
import de.lokaltreu.server.platform.messaging.mail.MailSetUp;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.platform.plans.PlanCatalog;

/** What the platform hands to an area when the server is wired. */
public record PlatformServices(
        Transactions transactions,
        PublicAddress address,
        Areas areas,
        PlanCatalog plans,
        SignUp signUp,
        AdmitMember admitMember,
        ConfirmEmail confirmEmail,
        MailSetUp mail,
        TextMessages sms) {}
