package de.lokaltreu.server.community.joining;

import static de.lokaltreu.server.schema.Tables.INVITES;

import de.lokaltreu.api.community.AttemptOutcome;
import de.lokaltreu.api.community.InviteCodes;
import de.lokaltreu.server.community.invites.Codes;
import de.lokaltreu.server.community.rules.Moderators;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.db.Stored;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.routing.Client;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.secrets.Secrets;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.InvitesRecord;
import de.lokaltreu.server.schema.tables.records.JoinAttemptsRecord;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * One attempt with a code, for the log.
 *
 * @param given normalised: a typed code, or a link's secret
 */
record Try(String given, Client client, @Nullable String email) {
    static Try of(Call call, String code, @Nullable String email) {
        return new Try(InviteCodes.normalise(code), call.client(), email == null ? null : Emails.normalise(email));
    }

    boolean byLink() {
        return given.length() >= Codes.SECRET_LENGTH;
    }

    /** A campaign's code can have been used before; then the open one, or else the latest. */
    Optional<InvitesRecord> findInvite(Work work) {
        return work.sql()
                .selectFrom(INVITES)
                .where((byLink() ? INVITES.SECRET_HASH : INVITES.CODE_HASH).eq(Secrets.hash(given)))
                .orderBy(DSL.field(Codes.isOpen(work)).desc(), INVITES.CREATED_AT.desc())
                .limit(1)
                .fetchOptional();
    }

    /** A link is logged by its code, since its secret must not be. */
    void log(Work work, AttemptOutcome outcome, @Nullable InvitesRecord invite, boolean locks) {
        String code = byLink() ? (invite == null ? null : invite.getCode()) : given;
        work.insert(new JoinAttemptsRecord(
                Ids.next(),
                work.tenantId(),
                work.now(),
                code,
                byLink(),
                client.address().getHostAddress(),
                client.network(),
                email,
                client.userAgent(),
                Stored.text(outcome),
                locks));
        Moderators.tell(work);
    }
}
