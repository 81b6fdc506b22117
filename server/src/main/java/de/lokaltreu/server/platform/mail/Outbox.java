package de.lokaltreu.server.platform.mail;

import static de.lokaltreu.server.schema.Tables.OUTGOING_MAILS;

import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Chore;
import de.lokaltreu.server.platform.work.Work;

/** Takes mail into the commit of the work that causes it. The {@link Postman} sends it afterwards. */
public final class Outbox {
    public static final Chore SEND = new Chore("mail");

    private Outbox() {}

    public static void toOwner(Work work, Letter letter) {
        CurrentTenant.ownersEmail(work).ifPresent(email -> to(work, email, letter));
    }

    public static void to(Work work, String recipient, Letter letter) {
        work.sql()
                .insertInto(OUTGOING_MAILS)
                .set(OUTGOING_MAILS.ID, Ids.next())
                .set(OUTGOING_MAILS.RECIPIENT, recipient)
                .set(OUTGOING_MAILS.SUBJECT, letter.subject(work))
                .set(OUTGOING_MAILS.BODY, letter.body(work))
                .set(OUTGOING_MAILS.WRITTEN_AT, work.now())
                .set(OUTGOING_MAILS.EXPIRES_AT, work.now().plus(letter.triedFor()))
                .set(OUTGOING_MAILS.NEXT_TRY_AT, work.now())
                .execute();
        work.wake(SEND);
    }
}
