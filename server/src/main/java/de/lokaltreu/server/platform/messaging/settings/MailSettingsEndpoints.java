package de.lokaltreu.server.platform.messaging.settings;

import static de.lokaltreu.server.schema.Tables.MAIL_RESULTS;
import static de.lokaltreu.server.schema.Tables.MAIL_SERVERS;
import static de.lokaltreu.server.schema.Tables.OUTGOING_MAILS;

import de.lokaltreu.api.alerts.AlertKind;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.mail.MailAvailability;
import de.lokaltreu.api.mail.MailRoutes;
import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.alerts.Alerts;
import de.lokaltreu.server.platform.messaging.mail.MailOutbox;
import de.lokaltreu.server.platform.messaging.mail.MailSetUp;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.platform.messaging.mail.SmtpUrl;
import java.time.Duration;
import java.util.Objects;

/** The owner sets up her mail server, and tries it. */
public final class MailSettingsEndpoints {
    private static final MailTemplate TEST_MESSAGE = MailTemplate.named("test", Duration.ofMinutes(2));

    private final MailSetUp mail;

    public MailSettingsEndpoints(MailSetUp mail) {
        this.mail = mail;
    }

    public void addTo(Endpoints endpoints) {
        endpoints.add(MailRoutes.STATUS, call -> mail.status(call.work()));
        endpoints.add(MailRoutes.AVAILABILITY, call -> new MailAvailability(mail.coverage(call.work())));
        endpoints.add(MailRoutes.CHANGE, (call, wanted) -> change(call.work(), wanted));
        endpoints.add(MailRoutes.REMOVE, call -> remove(call.work()));
        endpoints
                .add(MailRoutes.TEST, call -> test(call.work()))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
    }

    private MailStatus change(UnitOfWork work, MailSettings wanted) {
        // A stored password is never sent to another host.
        String password = wanted.password() != null
                ? wanted.password()
                : MailSetUp.own(work)
                        .filter(old ->
                                old.host().equalsIgnoreCase(wanted.host()) && Objects.equals(old.user(), wanted.user()))
                        .map(MailSettings::password)
                        .orElse(null);
        forgetServer(work);
        if (wanted.user() != null && password == null) {
            throw Refusal.invalid("password", "is missing").expecting(Expectation.REQUIRED);
        }
        if (SmtpUrl.exposesPassword(wanted)) {
            throw Refusal.invalid("security", "must be starttls or tls, or the password would travel in the clear");
        }
        work.sql()
                .insertInto(MAIL_SERVERS)
                .set(MAIL_SERVERS.HOST, wanted.host())
                .set(MAIL_SERVERS.PORT, wanted.port())
                .set(MAIL_SERVERS.SECURITY, wanted.security())
                .set(MAIL_SERVERS.USERNAME, wanted.user())
                .set(MAIL_SERVERS.PASSWORD, wanted.user() == null ? null : password)
                .set(MAIL_SERVERS.SENDER, wanted.from().strip())
                .execute();
        return startAfresh(work);
    }

    private MailStatus remove(UnitOfWork work) {
        forgetServer(work);
        return startAfresh(work);
    }

    private void forgetServer(UnitOfWork work) {
        if (!mail.isEditable()) {
            throw Refusal.of(CoreError.MAIL_SET_BY_OPERATOR);
        }
        work.locks().named("mail");
        work.sql().deleteFrom(MAIL_SERVERS).execute();
        // Whoever silences the alerts should at least leave one. Setting mail up silences nothing.
        if (work.sql().fetchExists(MAIL_RESULTS, MAIL_RESULTS.LAST_SENT_AT.isNotNull())) {
            Alerts.raise(work, AlertKind.MAIL_SETTINGS_CHANGED, null);
        }
        work.audit(CoreAuditAction.MAIL_SETTINGS_CHANGED, null);
    }

    private MailStatus test(UnitOfWork work) {
        if (!mail.isSetUpFor(work)) {
            throw Refusal.of(CoreError.MAIL_NOT_SET_UP);
        }
        // An owner who tries several times gets one message.
        work.sql()
                .deleteFrom(OUTGOING_MAILS)
                .where(OUTGOING_MAILS.SUBJECT.eq(TEST_MESSAGE.subject(work)))
                .execute();
        MailOutbox.toOwner(work, TEST_MESSAGE);
        return startAfresh(work);
    }

    /** Forgets how the last try went, and tries at once what is waiting. */
    private MailStatus startAfresh(UnitOfWork work) {
        work.sql().deleteFrom(MAIL_RESULTS).execute();
        work.sql()
                .update(OUTGOING_MAILS)
                .set(OUTGOING_MAILS.NEXT_TRY_AT, work.now())
                .where(OUTGOING_MAILS.BEING_SENT.isFalse())
                .execute();
        work.afterCommit().start(MailOutbox.SEND);
        work.afterCommit().announce(Topic.ownerOf(work.tenantId()), CoreLiveEvent.ATTENTION_CHANGED, null);
        return mail.status(work);
    }
}
