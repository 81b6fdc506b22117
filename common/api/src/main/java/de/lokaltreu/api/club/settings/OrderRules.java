package de.lokaltreu.api.club.settings;

import org.jspecify.annotations.Nullable;

/**
 * How guests order.
 *
 * @param needsPhone when absent, a verified phone is needed wherever the server has an SMS gateway
 * @param hidesRestricted whether the menu leaves out what a guest's age rules out, or shows it with the reason
 */
public record OrderRules(@Nullable Boolean needsPhone, boolean hidesRestricted) {}
