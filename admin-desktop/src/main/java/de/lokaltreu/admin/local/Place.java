package de.lokaltreu.admin.local;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Where the shop's server runs: on this PC, or at an address elsewhere. */
public record Place(@Nullable URI address) {
    public static final Place THIS_PC = new Place(null);

    public boolean isThisPc() {
        return address == null;
    }
}
