package de.lokaltreu.api.members;

import java.util.UUID;

/** The tenant from which the confirming mail came. */
public record EmailConfirmed(UUID tenantId) {}
