package de.lokaltreu.server.platform.backup;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.platform.secrets.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where automatic backups go, and their passphrase. It is a file in the data folder, which holds the shop in the clear
 * anyway, so that a restore changes neither and an upgrade can read both.
 *
 * @param folder null until the owner has chosen one
 */
public record BackupPlan(@Nullable String folder, String passphrase, boolean sheetSaved) {
    private static final int PASSPHRASE_LENGTH = 24;

    static Optional<BackupPlan> in(DataFolder data) {
        return PrivateFiles.readJson(fileIn(data), BackupPlan.class);
    }

    /** With a new passphrase of 118 bits if there is no plan yet. */
    public static BackupPlan inOrNew(DataFolder data) {
        return in(data).orElseGet(() -> new BackupPlan(
                        null, grouped(Secrets.randomText(TypedCodes.ALPHABET, PASSPHRASE_LENGTH)), false)
                .saveIn(data));
    }

    /** On a new PC, the emergency sheet that has just opened a backup stays the right one. */
    public static void carryOn(DataFolder data, String passphrase) {
        if (in(data).isEmpty() && asPrinted(passphrase).equals(Optional.of(passphrase))) {
            new BackupPlan(null, passphrase, true).saveIn(data);
        }
    }

    /** Empty unless the text, in any case and with or without its dashes, could be from an emergency sheet. */
    static Optional<String> asPrinted(String typed) {
        return Optional.of(TypedCodes.normalise(typed))
                .filter(plain -> TypedCodes.isCode(plain, PASSPHRASE_LENGTH))
                .map(BackupPlan::grouped);
    }

    private static String grouped(String plain) {
        return TypedCodes.inFours(plain, "-");
    }

    BackupPlan saveIn(DataFolder data) {
        try {
            PrivateFiles.createFolder(data.path());
            PrivateFiles.writeJson(fileIn(data), this);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path fileIn(DataFolder data) {
        return data.path().resolve("backup.json");
    }

    @Override
    public String toString() {
        return "backups into " + folder;
    }
}
