package de.lokaltreu.api.club.door;

import de.lokaltreu.api.wire.Text;

/** The code is the end of the address in the entrance's QR. */
public record SelfCheckIn(@Text(max = 100) String code) {}
