package de.lokaltreu.api.cashbox;

import de.lokaltreu.api.wire.ErrorCode;

/** Why the cash box refuses a request. */
public enum CashboxError implements ErrorCode {
    IBAN_INVALID(400),
    BOOKING_IS_FOR_ADMINS(403),
    UNDO_NOT_ALLOWED(403),
    TEAM_ARCHIVED(409),
    ALREADY_REVERSED(409),
    PLAYER_HAS_ENTRIES(409),
    PLAYER_ANONYMOUS(409),
    ALREADY_LINKED(409),
    IMPORT_NOT_LATEST(409),
    SEASON_CLOSED(409),
    SEASON_NOT_LATEST(409),
    IMPORT_UNREADABLE(422);

    private final int status;

    CashboxError(int status) {
        this.status = status;
    }

    @Override
    public int status() {
        return status;
    }
}
