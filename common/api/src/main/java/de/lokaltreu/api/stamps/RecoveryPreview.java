package de.lokaltreu.api.stamps;

import de.lokaltreu.api.tenants.Look;
import org.jspecify.annotations.Nullable;

/**
 * The card that a recovery code opens.
 *
 * @param ownCardState the other card of that shop in this browser, with which it would merge
 * @param alreadyHere whether this browser holds that very card
 */
public record RecoveryPreview(
        Look shop, CardState cardState, @Nullable CardState ownCardState, boolean alreadyHere) {}
