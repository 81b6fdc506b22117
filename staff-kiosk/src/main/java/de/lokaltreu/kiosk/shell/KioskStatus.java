package de.lokaltreu.kiosk.shell;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Unreachable;
import de.lokaltreu.desktop.client.Untrusted;
import java.util.Optional;

/** How this device stands with its server. */
enum KioskStatus {
    CONNECTING,
    READY,
    OFFLINE,
    /** Somebody answers who cannot prove to be the shop's server. */
    UNTRUSTED,
    LOCKED,
    DELETED,
    SUSPENDED;

    boolean isCutOff() {
        return this == OFFLINE || this == UNTRUSTED;
    }

    boolean isLockedOut() {
        return this == LOCKED || this == DELETED || this == SUSPENDED;
    }

    /** Empty for a failure that says nothing about the device, such as a passing error. */
    static Optional<KioskStatus> after(Exception failure) {
        if (failure instanceof Untrusted) {
            return Optional.of(UNTRUSTED);
        }
        if (!(failure instanceof Refused refused)) {
            return failure instanceof Unreachable ? Optional.of(OFFLINE) : Optional.empty();
        }
        if (!(refused.code() instanceof CoreError code)) {
            return Optional.empty();
        }
        return switch (code) {
            case DEVICE_BLOCKED -> Optional.of(LOCKED);
            case DEVICE_UNKNOWN, DEVICE_PROOF_INVALID -> Optional.of(DELETED);
            case TENANT_SUSPENDED -> Optional.of(SUSPENDED);
            case SERVICE_UNAVAILABLE -> Optional.of(OFFLINE);
            default -> Optional.empty();
        };
    }
}
