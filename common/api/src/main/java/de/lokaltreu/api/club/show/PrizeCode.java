package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Text;

/** As typed or scanned. */
public record PrizeCode(@Text(max = 500) String code) {

    public static final String PREFIX = "LTW";
    public static final int LENGTH = 8;
}
