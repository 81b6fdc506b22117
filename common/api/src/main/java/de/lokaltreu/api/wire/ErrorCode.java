package de.lokaltreu.api.wire;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Why a request was refused. Programs branch on these names, so none is ever renamed or removed. */
public enum ErrorCode {
    INVALID_REQUEST(400),
    IDEMPOTENCY_KEY_REQUIRED(400),
    TENANT_REQUIRED(400),
    SHOP_REQUIRED(400),
    TOKEN_INVALID(400),
    TOKEN_EXPIRED(400),
    RECOVERY_CODE_INVALID(400),
    PICTURE_INVALID(400),
    FOLDER_NOT_WRITABLE(400),
    PASS_INVALID(400),
    PHONE_INVALID(400),
    PHONE_CODE_WRONG(400),
    PUSH_SERVICE_UNKNOWN(400),
    UNAUTHENTICATED(401),
    INVALID_CREDENTIALS(401),
    SESSION_EXPIRED(401),
    CARD_REQUIRED(401),
    FORBIDDEN(403),
    SETUP_TOKEN_INVALID(403),
    DEVICE_PROOF_INVALID(403),
    DEVICE_UNKNOWN(403),
    DEVICE_BLOCKED(403),
    WRONG_STATION(403),
    CLOCK_SKEW(403),
    AREA_NOT_ENABLED(403),
    TENANT_SUSPENDED(403),
    STAMP_COUNT_NOT_ALLOWED(403),
    WRONG_PASSWORD(403),
    PLAN_NOT_ALLOWED(403),
    REFERRALS_DISABLED(403),
    MAIL_SET_BY_OPERATOR(403),
    SET_BY_OPERATOR(403),
    HTTPS_REQUIRED(403),
    MEMBER_SUSPENDED(403),
    RANK_TOO_LOW(403),
    NOT_FOR_ONESELF(403),
    ADDRESS_BLOCKED(403),
    INVITE_REQUIRED(403),
    FEATURE_OFF(403),
    GUEST_BARRED(403),
    NOT_CHECKED_IN(403),
    PHONE_NOT_VERIFIED(403),
    AGE_RESTRICTED(403),
    AGE_NOT_VERIFIED(403),
    ORDER_LIMIT_REACHED(403),
    NOT_BIRTHDAY(403),
    NOT_FRIENDS(403),
    PHONE_COUNTRY_NOT_SERVED(403),
    NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    EMAIL_TAKEN(409),
    TOKEN_REUSE(409),
    DEVICE_KEY_TAKEN(409),
    NO_REWARD_AVAILABLE(409),
    REFERRAL_TENANT_MISMATCH(409),
    ALREADY_TAKEN_BACK(409),
    MAIL_NOT_SET_UP(409),
    BACKUP_NOT_SET_UP(409),
    ALREADY_MEMBER(409),
    OWNER_CANNOT_LEAVE(409),
    CONFIRM_BY_MAIL(409),
    EVENT_OVER(409),
    NO_INVITE_CREDITS(409),
    INVITE_NOT_OPEN(409),
    CODE_TAKEN(409),
    NOT_READY_TO_APPLY(409),
    ALREADY_DECIDED(409),
    ALREADY_APPEALED(409),
    SHORT_NAME_TAKEN(409),
    ALREADY_IN_GROUP(409),
    DATE_OF_BIRTH_SET(409),
    SMS_NOT_SET_UP(409),
    TRUST_NOT_POSSIBLE(409),
    CLUB_FULL(409),
    PRODUCT_UNAVAILABLE(409),
    ORDER_MOVED_ON(409),
    ALREADY_HANDED_OUT(409),
    PERK_USED(409),
    ALREADY_ASKED(409),
    NOBODY_TO_DRAW(409),
    CHAT_FULL(409),
    PAYLOAD_TOO_LARGE(413),
    IDEMPOTENCY_KEY_REUSED(422),
    SELF_REFERRAL_BLOCKED(422),
    REFERRAL_LIMIT_REACHED(422),
    INVITE_INVALID(422),
    CODE_NOT_ALLOWED(422),
    RECOMMENDER_UNKNOWN(422),
    COMPANION_NOT_ALLOWED(422),
    TICKET_UNKNOWN(422),
    PRIZE_UNKNOWN(422),
    FRIEND_CODE_UNKNOWN(422),
    RATE_LIMITED(429),
    TYPED_CODES_PAUSED(429),
    INTERNAL_ERROR(500),
    SERVICE_UNAVAILABLE(503),
    TOKEN_ISSUE_PAUSED(503),
    STORAGE_FULL(503);

    private final int status;

    ErrorCode(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    /** What to tell a person, in German unless the locale is English. */
    public String sentence(Locale locale) {
        return Language.bundle("de.lokaltreu.api.errors", locale).getString(name());
    }

    /** Empty for a code that only a newer server knows. */
    public static Optional<ErrorCode> named(String name) {
        return Arrays.stream(values()).filter(code -> code.name().equals(name)).findFirst();
    }
}
