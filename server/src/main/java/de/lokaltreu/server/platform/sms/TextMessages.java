package de.lokaltreu.server.platform.sms;

import static de.lokaltreu.server.schema.Tables.TEXT_MESSAGE_COUNTS;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.secrets.Secrets;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Transactions;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.TextMessageCountsRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Sends SMS, within limits that hold across all tenants and restarts, since each costs the operator money. */
public final class TextMessages {
    private static final Duration COUNTED_FOR = Duration.ofDays(1);
    private static final int PER_NUMBER = 5;
    private static final int PER_ACCOUNT = 5;

    private final Optional<SmsGateway> gateway;
    private final Transactions transactions;

    public TextMessages(Optional<SmsGateway> gateway, Transactions transactions) {
        this.gateway = gateway;
        this.transactions = transactions;
    }

    public boolean isSetUp() {
        return gateway.isPresent();
    }

    /** For the acting account, after the commit. No request waits for the gateway, so a failure is a step of its own. */
    @SuppressWarnings("FutureReturnValueIgnored") // The gateway turns its failures into an answer.
    public void send(Work work, MobileNumber to, String text, Duration worthDelivering, Consumer<Work> ifFailed) {
        SmsGateway through = gateway.orElseThrow(() -> Refusal.of(ErrorCode.SMS_NOT_SET_UP));
        if (!through.countries().contains(to.country())) {
            throw Refusal.of(ErrorCode.PHONE_COUNTRY_NOT_SERVED);
        }
        work.lockAcrossTenants("text messages");
        UUID tenantId = work.tenantId();
        count(work, to.text(), PER_NUMBER);
        count(work, work.actorId().toString(), PER_ACCOUNT);
        count(work, tenantId.toString(), through.perTenant());
        work.afterCommit(() -> through.send(to, text, worthDelivering).thenAcceptAsync(accepted -> {
            if (!accepted) {
                transactions.inTenant(tenantId, ifFailed);
            }
        }));
    }

    private static void count(Work work, String what, int allowed) {
        byte[] counted = Secrets.hash(what);
        List<Instant> sent = work.sql()
                .select(TEXT_MESSAGE_COUNTS.AT)
                .from(TEXT_MESSAGE_COUNTS)
                .where(
                        TEXT_MESSAGE_COUNTS.COUNTED.eq(counted),
                        TEXT_MESSAGE_COUNTS.AT.gt(work.now().minus(COUNTED_FOR)))
                .orderBy(TEXT_MESSAGE_COUNTS.AT)
                .fetch(TEXT_MESSAGE_COUNTS.AT);
        if (sent.size() >= allowed) {
            throw Refusal.retryAfter(
                    ErrorCode.RATE_LIMITED,
                    Duration.between(work.now(), sent.get(sent.size() - allowed).plus(COUNTED_FOR)));
        }
        work.insert(new TextMessageCountsRecord(counted, work.now()));
    }

    public static void forgetOld(Work work) {
        work.sql()
                .deleteFrom(TEXT_MESSAGE_COUNTS)
                .where(TEXT_MESSAGE_COUNTS.AT.le(work.now().minus(COUNTED_FOR)))
                .execute();
    }
}
