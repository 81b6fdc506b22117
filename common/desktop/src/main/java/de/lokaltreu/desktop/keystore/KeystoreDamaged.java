package de.lokaltreu.desktop.keystore;

import java.io.IOException;
import java.nio.file.Path;

/** The keystore could not be read and has been set aside. Opening the folder again gives an empty one. */
public final class KeystoreDamaged extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Path setAside;

    KeystoreDamaged(Path setAside, Throwable cause) {
        super("The keystore is damaged and was moved to " + setAside, cause);
        this.setAside = setAside;
    }

    /** The folder that now holds the damaged files. */
    public Path setAside() {
        return setAside;
    }
}
