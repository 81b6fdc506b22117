package de.lokaltreu.api.cashbox.players;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.PendingPayment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a player stands. The open items less the credit are the debt.
 *
 * @param open the oldest first
 * @param payment absent without a debt, or while the team has no IBAN
 */
public record PlayerAccount(
        Player player,
        List<BookEntry> open,
        long creditCents,
        List<PendingPayment> pending,
        @Nullable BankDetails payment) {

    /** {@code giroCode} is the text of a QR by EPC069-12, to be drawn as UTF-8 with error correction M. */
    public record BankDetails(String holder, String iban, long cents, String purpose, String giroCode) {}
}
