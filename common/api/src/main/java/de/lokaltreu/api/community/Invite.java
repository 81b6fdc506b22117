package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A personal invite.
 *
 * @param code absent once the clean-up has removed an expired or closed one
 * @param linkUrl present while it is open; also the text of its QR code
 * @param vip whether its guest starts verified
 */
public record Invite(
        UUID id,
        @Nullable String code,
        @Nullable String linkUrl,
        boolean vip,
        InviteState state,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Person madeBy,
        @Nullable Person usedBy) {}
