package de.lokaltreu.server.operations.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.kernel.crypto.Secrets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The second place for automatic backups, and their passphrase. It is a file in the data folder, which holds the shop in
 * the clear anyway, so that a restore changes neither and an upgrade can read both.
 *
 * @param folder null until the owner has chosen one
 * @param sheetSaved whether an emergency sheet with this very passphrase has been fetched
 */
public record BackupPlan(@Nullable String folder, String passphrase, boolean sheetSaved) {
    private static final int PASSPHRASE_LENGTH = 24;

    static Optional<BackupPlan> in(DataFolder data) {
        return new BackupPlanFile(data).read();
    }

    /** Mends a lost or damaged file. The passphrase is new only at the first start, or if the spare copy is gone too. */
    public static BackupPlan inOrNew(DataFolder data) {
        return new BackupPlanFile(data).readOrCreate();
    }

    static BackupPlan withNewPassphrase() {
        return new BackupPlan(null, newPassphrase(), false);
    }

    /** It has 118 bits. */
    public static String newPassphrase() {
        return grouped(Secrets.randomText(TypedCodes.ALPHABET, PASSPHRASE_LENGTH));
    }

    /**
     * On a new PC, the emergency sheet that has just opened a backup stays the right one.
     *
     * @param hadData whether the restore has replaced a shop, whose backups need the passphrase that is there
     */
    public static void carryOn(DataFolder data, String passphrase, boolean hadData) {
        boolean inUse = in(data).filter(plan -> hadData || plan.sheetSaved() || plan.folder() != null)
                .isPresent();
        if (!inUse && asPrinted(passphrase).equals(Optional.of(passphrase))) {
            new BackupPlan(null, passphrase, true).saveIn(data);
        }
    }

    /** Whether this is the passphrase, in any case and with or without its dashes. */
    public boolean hasPassphrase(String typed) {
        return MessageDigest.isEqual(
                asPrinted(typed).orElse(typed).getBytes(UTF_8),
                asPrinted(passphrase).orElse(passphrase).getBytes(UTF_8));
    }

    /** Empty unless the text, in any case and with or without its dashes, could be from an emergency sheet. */
    public static Optional<String> asPrinted(String typed) {
        return Optional.of(TypedCodes.normalise(typed))
                .filter(plain -> TypedCodes.isCode(plain, PASSPHRASE_LENGTH))
                .map(BackupPlan::grouped);
    }

    private static String grouped(String plain) {
        return TypedCodes.inFours(plain, "-");
    }

    BackupPlan saveIn(DataFolder data) {
        new BackupPlanFile(data).write(this);
        return this;
    }

    public static Path fileIn(DataFolder data) {
        return data.path().resolve("backup.json");
    }

    @Override
    public String toString() {
        return "backups into " + folder;
    }
}
