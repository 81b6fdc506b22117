package de.lokaltreu.api.cashbox.teams;

import de.lokaltreu.api.wire.Text;

/** In any case, and with spaces or hyphens. */
public record TeamCode(@Text(max = 40) String code) {

    public static final int LENGTH = 10;
}
