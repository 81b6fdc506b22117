package de.lokaltreu.api.stamps;

import org.jspecify.annotations.Nullable;

/** The offer as a customer sees it. */
public record Offer(String title, @Nullable String body) {}
