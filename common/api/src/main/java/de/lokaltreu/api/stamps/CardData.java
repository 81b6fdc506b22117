package de.lokaltreu.api.stamps;

import de.lokaltreu.api.audit.AuditEntry;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that is stored about a card, but for the hashes of its secrets.
 *
 * @param stampsOwed those taken back after their reward was spent
 * @param cardNumbers its own, and those of the cards that it took in
 * @param wallets the vendor of each of its passes
 */
public record CardData(
        UUID id,
        Card card,
        Instant createdAt,
        @Nullable Instant lastStampAt,
        int stampsOwed,
        int browsers,
        List<String> cardNumbers,
        List<Instant> handedOverAt,
        List<String> wallets,
        @Nullable String referralCode,
        boolean wasReferred,
        int friendsReferred,
        List<Activity> activity,
        List<AuditEntry> auditEntries) {}
