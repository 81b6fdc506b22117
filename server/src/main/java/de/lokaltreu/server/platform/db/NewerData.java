package de.lokaltreu.server.platform.db;

/** The database was written by a later release, whose tables this one does not know. */
public final class NewerData extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NewerData(String version) {
        super("The database has schema version " + version);
    }
}
