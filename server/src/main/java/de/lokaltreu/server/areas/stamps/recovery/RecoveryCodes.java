package de.lokaltreu.server.areas.stamps.recovery;

import static de.lokaltreu.server.schema.Tables.CARD_COOKIES;
import static de.lokaltreu.server.schema.Tables.RECOVERY_CODES;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.StampAuditAction;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.stamps.card.CardCodes;
import de.lokaltreu.server.areas.stamps.card.CardCookies;
import de.lokaltreu.server.areas.stamps.card.StampCard;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The codes that open a card in any browser. Twenty characters hold 98 bits, and only their hash is stored. */
public final class RecoveryCodes {
    private RecoveryCodes() {}

    public static RecoveryCode issue(RequestContext request) {
        return issue(
                request.work(),
                request.work().actorId(),
                ContestedHandOvers.ofBrowser(request).orElse(null));
    }

    public static RecoveryCode issue(UnitOfWork work, UUID cardId, @Nullable UUID handOverId) {
        String code = Secrets.randomText(TypedCodes.ALPHABET, RecoveryCode.LENGTH);
        store(work, cardId, code, false, handOverId);
        work.audit(StampAuditAction.RECOVERY_CODE_ISSUED, cardId);
        return new RecoveryCode(TypedCodes.inFours(code, "-"));
    }

    /** A code that the customer never sees. It is derived from the cookie, so that a browser adds one however often it asks. */
    static String unseen(RequestContext request, String purpose) {
        UnitOfWork work = request.work();
        // With the card's code in it, so that what a renewal has ended is not made again.
        byte[] bytes = Secrets.derive(
                CardCookies.secret(work, request.cookies()).orElseThrow(),
                purpose,
                CardCodes.of(work, work.actorId()).get().getCode().getBytes(UTF_8));
        var code = new StringBuilder();
        for (int i = 0; i < RecoveryCode.LENGTH; i++) {
            code.append(TypedCodes.ALPHABET.charAt(Byte.toUnsignedInt(bytes[i]) % TypedCodes.ALPHABET.length()));
        }
        store(
                work,
                work.actorId(),
                code.toString(),
                true,
                ContestedHandOvers.ofBrowser(request).orElse(null));
        return code.toString();
    }

    private static void store(UnitOfWork work, UUID cardId, String code, boolean unseen, @Nullable UUID handOverId) {
        work.locks().tenantShared();
        work.sql()
                .insertInto(RECOVERY_CODES)
                .set(RECOVERY_CODES.CODE_HASH, Secrets.hash(code))
                .set(RECOVERY_CODES.CARD_ID, StampCard.read(work, cardId).id())
                .set(RECOVERY_CODES.UNSEEN, unseen)
                .set(RECOVERY_CODES.HAND_OVER_ID, handOverId)
                .onConflictDoNothing()
                .execute();
    }

    public static Optional<UUID> shopOf(RequestContext request, RecoveryCode given) {
        return CookieCode.parse(given)
                .map(CookieCode::shop)
                .or(() -> request.sql()
                        .select(DSL.function("shop_of_recovery_code", UUID.class, DSL.val(hash(given))))
                        .fetchOptional()
                        .map(Record1::value1));
    }

    /** The card that a code opens in the shop in scope. */
    public static StampCard cardOf(UnitOfWork work, RecoveryCode given) {
        return work.sql()
                .fetchOptional(CookieCode.parse(given)
                        .<Select<Record1<UUID>>>map(cookie -> DSL.select(CARD_COOKIES.CARD_ID)
                                .from(CARD_COOKIES)
                                .where(cookie.isItsCookie()))
                        .orElseGet(() -> DSL.select(RECOVERY_CODES.CARD_ID)
                                .from(RECOVERY_CODES)
                                .where(RECOVERY_CODES.CODE_HASH.eq(hash(given)))))
                .map(card -> StampCard.read(work, card.value1()))
                .orElseThrow(() -> Refusal.of(StampError.RECOVERY_CODE_INVALID));
    }

    static byte[] hash(RecoveryCode given) {
        return Secrets.hash(TypedCodes.normalise(given.code()));
    }
}
