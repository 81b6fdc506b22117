package de.lokaltreu.api.cashbox.books;

/**
 * A team's money.
 *
 * @param cashCents in the tin and the bank together
 * @param owedCents the debts of all players, against which nobody's credit is set
 */
public record CashSummary(
        long cashCents, long owedCents, long creditCents, Holding tin, Holding bank, int pendingPayments) {

    public record Holding(long openingCents, long totalCents) {}
}
