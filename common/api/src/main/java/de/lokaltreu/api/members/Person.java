package de.lokaltreu.api.members;

import java.util.UUID;

/** A member, as others see one. The id is the account's. */
public record Person(UUID id, String displayName) {}
