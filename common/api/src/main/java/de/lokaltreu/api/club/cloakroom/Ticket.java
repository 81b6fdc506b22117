package de.lokaltreu.api.club.cloakroom;

import de.lokaltreu.api.wire.Text;

/** The text of a ticket's QR: {@code LTG} and 32 hex digits. */
public record Ticket(@Text(max = 500) String ticket) {
    public static final String PREFIX = "LTG";
}
