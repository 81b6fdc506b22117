package de.lokaltreu.api.cashbox.teams;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a team's admins choose.
 *
 * @param membersBook whether members book fines and drinks, and record payments
 * @param confirmsPayments whether a member's payment waits for an admin
 * @param iban with or without spaces; absent or empty for none
 * @param holder of that account, as the bank knows the name
 */
public record TeamSettings(
        boolean membersBook,
        boolean confirmsPayments,
        @Text(min = 0, max = 50) @Nullable String iban,
        @Text(min = 0, max = 70) @Nullable String holder) {}
