package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;

/** An answer to a reviewer, a reason, or an appeal. */
public record Statement(@Text(max = 2000) String text) {}
