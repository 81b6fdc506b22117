package de.lokaltreu.server.platform.backup;

/** A shelf, and the passphrase for what goes onto it. */
public record BackupTarget(Shelf shelf, String passphrase) {
    @Override
    public String toString() {
        return shelf.place();
    }
}
