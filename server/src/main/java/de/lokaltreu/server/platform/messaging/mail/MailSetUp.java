package de.lokaltreu.server.platform.messaging.mail;

import static de.lokaltreu.server.schema.Tables.MAIL_RESULTS;
import static de.lokaltreu.server.schema.Tables.MAIL_SERVERS;
import static de.lokaltreu.server.schema.Tables.OUTGOING_MAILS;

import de.lokaltreu.api.mail.MailCoverage;
import de.lokaltreu.api.mail.MailFailure;
import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.MailResultsRecord;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Which mail server a tenant uses. */
public final class MailSetUp {

    private final Optional<MailSettings> operators;
    private final boolean editable;

    /** Where anyone can register, owners may not name a host: they could aim the server at the operator's own network. */
    public MailSetUp(Optional<MailSettings> operators, RegistrationMode registration) {
        this.operators = operators;
        this.editable = operators.isEmpty() && registration == RegistrationMode.SETUP;
    }

    /** Whether owners may name a mail server of their own. */
    public boolean isEditable() {
        return editable;
    }

    Optional<MailSettings> serverFor(UnitOfWork work) {
        return editable ? own(work) : operators;
    }

    public boolean isSetUpFor(UnitOfWork work) {
        return serverFor(work).isPresent();
    }

    public MailCoverage coverage(UnitOfWork work) {
        if (!editable) {
            return operators.isPresent() ? MailCoverage.ALL : MailCoverage.NONE;
        }
        Set<Boolean> setUp = new HashSet<>();
        for (UUID tenantId : work.allTenants()) {
            // An erased tenant keeps its row, but has nobody to write to.
            if (work.tryEnter(tenantId) && CurrentTenant.ownersEmail(work).isPresent()) {
                setUp.add(isSetUpFor(work));
            }
        }
        if (!setUp.contains(true)) {
            return MailCoverage.NONE;
        }
        return setUp.contains(false) ? MailCoverage.SOME : MailCoverage.ALL;
    }

    public Optional<String> operatorsHost() {
        return operators.map(MailSettings::host);
    }

    public Optional<String> hostFor(UnitOfWork work) {
        return serverFor(work).map(MailSettings::host);
    }

    public static Optional<MailSettings> own(UnitOfWork work) {
        return work.sql()
                .fetchOptional(MAIL_SERVERS)
                .map(row -> new MailSettings(
                        row.getHost(),
                        row.getPort(),
                        row.getSecurity(),
                        row.getUsername(),
                        row.getPassword(),
                        row.getSender()));
    }

    public MailStatus status(UnitOfWork work) {
        Optional<MailSettings> server = serverFor(work);
        MailSettings shown = server.filter(unused -> editable)
                .map(own -> new MailSettings(own.host(), own.port(), own.security(), own.user(), null, own.from()))
                .orElse(null);
        MailResultsRecord last = work.sql().fetchOptional(MAIL_RESULTS).orElseGet(MailResultsRecord::new);
        MailFailure failure = last.getFailure();
        return new MailStatus(
                server.isPresent(),
                editable,
                shown,
                last.getLastSentAt(),
                failure,
                work.sql().fetchCount(OUTGOING_MAILS));
    }
}
