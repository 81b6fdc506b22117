package de.lokaltreu.api.cashbox.players;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A player who owes money, and how a reminder would reach them.
 *
 * @param text the reminder in German, for sharing
 * @param remindedAt present for a week after a reminder, in which there is no other
 */
public record Debtor(
        UUID playerId,
        String name,
        long owedCents,
        boolean byNotice,
        boolean byMail,
        String text,
        @Nullable Instant remindedAt) {
    @JsonIgnore
    public boolean canBeSentOne() {
        return remindedAt == null && (byNotice || byMail);
    }
}
