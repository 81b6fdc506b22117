package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.ErrorCode;

/** Why the stamp card refuses a request. */
public enum StampError implements ErrorCode {
    SHOP_REQUIRED(400),
    RECOVERY_CODE_INVALID(400),
    PASS_CERTIFICATE_UNREADABLE(400),
    PASS_CERTIFICATE_WRONG(400),
    PASS_CERTIFICATE_EXPIRED(400),
    PASS_INTERMEDIATE_MISSING(400),
    GOOGLE_KEY_UNREADABLE(400),
    CARD_REQUIRED(401),
    STAMP_COUNT_NOT_ALLOWED(403),
    REFERRALS_DISABLED(403),
    ONE_TIME_CODE_REQUIRED(403),
    CARD_CODE_REQUIRED(403),
    RECENTLY_HANDED_OVER(403),
    NO_REWARD_AVAILABLE(409),
    REFERRAL_TENANT_MISMATCH(409),
    ALREADY_TAKEN_BACK(409),
    NOTHING_TO_UNDO(409),
    JUST_STAMPED(409),
    JUST_REDEEMED(409),
    CARD_NOT_STARTED(409),
    WALLET_NOT_OFFERED(409),
    SELF_REFERRAL_BLOCKED(422),
    REFERRAL_LIMIT_REACHED(422);

    private final int status;

    StampError(int status) {
        this.status = status;
    }

    @Override
    public int status() {
        return status;
    }
}
