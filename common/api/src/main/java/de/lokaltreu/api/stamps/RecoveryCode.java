package de.lokaltreu.api.stamps;

import de.lokaltreu.api.wire.Text;

/** Twenty characters, handed out in groups of four. Typing ignores case, spaces and hyphens. */
public record RecoveryCode(@Text(max = 200) String code) {

    public static final int LENGTH = 20;
}
