package de.lokaltreu.server.platform.mail;

import static de.lokaltreu.server.schema.Tables.OUTGOING_MAILS;

import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.platform.work.Chore;
import de.lokaltreu.server.platform.work.Work;
import java.util.UUID;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Takes mail into the commit of the work that causes it. The {@link Postman} sends it afterwards. */
public final class Outbox {
    public static final Chore SEND = new Chore("mail");

    private Outbox() {}

    public static void toOwner(Work work, Letter letter) {
        CurrentTenant.ownersEmail(work).ifPresent(email -> to(work, email, letter));
    }

    public static void to(Work work, String recipient, Letter letter) {
        write(work, DSL.select(DSL.val(recipient)), letter, Ids.next());
    }

    public static void toAll(Work work, Select<Record1<String>> recipients, Letter letter) {
        write(work, recipients, letter, null);
    }

    /** Mails go out in the order of their ids, so a crowd's random ones mostly wait for those to one person. */
    private static void write(Work work, Select<Record1<String>> recipients, Letter letter, @Nullable UUID id) {
        work.sql()
                .insertInto(
                        OUTGOING_MAILS,
                        OUTGOING_MAILS.ID,
                        OUTGOING_MAILS.RECIPIENT,
                        OUTGOING_MAILS.SUBJECT,
                        OUTGOING_MAILS.BODY,
                        OUTGOING_MAILS.WRITTEN_AT,
                        OUTGOING_MAILS.EXPIRES_AT,
                        OUTGOING_MAILS.NEXT_TRY_AT)
                .select(DSL.select(
                                id == null ? DSL.uuid() : DSL.val(id),
                                DSL.field(DSL.name("email"), String.class),
                                DSL.val(letter.subject(work)),
                                DSL.val(letter.body(work)),
                                DSL.val(work.now()),
                                DSL.val(work.now().plus(letter.triedFor())),
                                DSL.val(work.now()))
                        .from(recipients.asTable("recipients", "email")))
                .execute();
        work.wake(SEND);
    }
}
