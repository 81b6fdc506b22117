package de.lokaltreu.api.members;

import de.lokaltreu.api.wire.Text;

/** The token is the fragment of the mailed link. */
public record EmailConfirmation(@Text(max = 200) String token) {}
