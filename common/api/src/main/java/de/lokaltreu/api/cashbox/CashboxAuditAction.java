package de.lokaltreu.api.cashbox;

import de.lokaltreu.api.audit.AuditAction;

/** What the audit log records for the cash box. */
public enum CashboxAuditAction implements AuditAction {
    TEAM_CHANGED("cashbox.settings.changed"),
    TEAM_CODE_CHANGED("cashbox.invite_code.changed"),
    TEAM_ARCHIVED("cashbox.archived"),
    TEAM_REOPENED("cashbox.reopened"),
    PLAYER_ADDED("cashbox.player.added"),
    PLAYER_CHANGED("cashbox.player.changed"),
    PLAYER_DELETED("cashbox.player.deleted"),
    PLAYER_ANONYMISED("cashbox.player.anonymised"),
    PRICES_CHANGED("cashbox.prices.changed"),
    DUE_CHANGED("cashbox.due.changed"),
    ENTRIES_BOOKED("cashbox.entries.booked"),
    ENTRIES_REVERSED("cashbox.entries.reversed"),
    PAYMENT_RECORDED("cashbox.payment.recorded"),
    PAYMENT_DISMISSED("cashbox.payment.dismissed"),
    BOOKS_IMPORTED("cashbox.import.run"),
    IMPORT_REVERSED("cashbox.import.reversed"),
    STATEMENT_LOADED("cashbox.statement.loaded"),
    BANK_ROW_DECIDED("cashbox.bank_row.decided"),
    SEASON_CLOSED("cashbox.season.closed"),
    SEASON_REOPENED("cashbox.season.reopened"),
    DEBTORS_REMINDED("cashbox.reminded"),
    BOOKS_EXPORTED("cashbox.exported");

    private final String key;

    CashboxAuditAction(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean withdraws() {
        return switch (this) {
            case TEAM_CHANGED,
                    TEAM_CODE_CHANGED,
                    TEAM_ARCHIVED,
                    PLAYER_DELETED,
                    PLAYER_ANONYMISED,
                    DUE_CHANGED,
                    ENTRIES_REVERSED,
                    PAYMENT_DISMISSED,
                    IMPORT_REVERSED -> true;
            default -> false;
        };
    }
}
