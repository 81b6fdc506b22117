package de.lokaltreu.api.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a tenant's mail is doing.
 *
 * @param setUp whether there is a mail server, the tenant's own or the operator's
 * @param editable false where mail is the operator's business
 * @param settings the tenant's own, without the password
 * @param failure of the last try, if it failed
 * @param waiting mails in the outbox
 */
public record MailStatus(
        boolean setUp,
        boolean editable,
        @Nullable MailSettings settings,
        @Nullable Instant lastSentAt,
        @Nullable MailFailure failure,
        int waiting) {}
