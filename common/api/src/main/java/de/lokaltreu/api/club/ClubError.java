package de.lokaltreu.api.club;

import de.lokaltreu.api.wire.ErrorCode;

/** Why the club refuses a request. */
public enum ClubError implements ErrorCode {
    PASS_INVALID(400),
    PHONE_CODE_WRONG(400),
    FEATURE_OFF(403),
    GUEST_BARRED(403),
    NOT_CHECKED_IN(403),
    PHONE_NOT_VERIFIED(403),
    AGE_RESTRICTED(403),
    AGE_NOT_VERIFIED(403),
    ORDER_LIMIT_REACHED(403),
    GUEST_MUST_LEAVE(403),
    NOT_BIRTHDAY(403),
    NOT_FRIENDS(403),
    SHORT_NAME_TAKEN(409),
    ALREADY_IN_GROUP(409),
    DATE_OF_BIRTH_SET(409),
    TRUST_NOT_POSSIBLE(409),
    CLUB_FULL(409),
    PRODUCT_UNAVAILABLE(409),
    ORDER_MOVED_ON(409),
    ALREADY_HANDED_OUT(409),
    CANNOT_BE_UNDONE(409),
    PERK_USED(409),
    ALREADY_ASKED(409),
    NOBODY_TO_DRAW(409),
    CHAT_FULL(409),
    COMPANION_NOT_ALLOWED(422),
    TICKET_UNKNOWN(422),
    PRIZE_UNKNOWN(422),
    FRIEND_CODE_UNKNOWN(422);

    private final int status;

    ClubError(int status) {
        this.status = status;
    }

    @Override
    public int status() {
        return status;
    }
}
