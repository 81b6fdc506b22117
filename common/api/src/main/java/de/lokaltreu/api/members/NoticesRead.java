package de.lokaltreu.api.members;

import java.util.UUID;

/** Marks this notice and all older ones. */
public record NoticesRead(UUID upTo) {}
