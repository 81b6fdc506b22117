package de.lokaltreu.api.members;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.tenants.Tenant;
import java.time.Instant;
import java.util.UUID;

/**
 * The signed-in account within the current tenant.
 *
 * @param mailSetUp whether the tenant can send mail; if not, a moderator confirms addresses
 */
public record Member(
        UUID id,
        Tenant tenant,
        Role role,
        String email,
        boolean emailConfirmed,
        boolean mailSetUp,
        Profile profile,
        Instant joinedAt,
        boolean suspended,
        int unreadNotices) {}
