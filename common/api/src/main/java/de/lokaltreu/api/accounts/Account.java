package de.lokaltreu.api.accounts;

import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import java.util.UUID;

public record Account(UUID id, String email, List<Membership> tenants) {

    /** One tenant that the account belongs to. */
    public record Membership(UUID tenantId, String name, Role role, List<AreaName> areas) {}
}
