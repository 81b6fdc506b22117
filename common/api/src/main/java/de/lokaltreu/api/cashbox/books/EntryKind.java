package de.lokaltreu.api.cashbox.books;

/** What an entry is. The names are stored, so none is ever renamed. */
public enum EntryKind {
    FINE,
    DRINK,
    /** A player's share of one. */
    DUE,
    PAYMENT,
    /** Paid ahead. */
    DEPOSIT,
    /** By bank, or from one player to another. */
    TRANSFER,
    /** Credit that a player gets back. */
    PAYOUT,
    /** Corrects a player's balance, and moves no money. */
    ADJUSTMENT,
    /** The opening balance of a player, the tin or the bank. */
    OPENING,
    INCOME,
    EXPENSE,
    /** Between the tin and the bank. */
    MOVE
}
