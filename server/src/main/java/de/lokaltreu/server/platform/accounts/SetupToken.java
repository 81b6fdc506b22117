package de.lokaltreu.server.platform.accounts;

import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;
import static de.lokaltreu.server.schema.Tables.SETUP_TOKENS;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.PrivateFiles;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** The one-time proof that whoever creates the first tenant can read the server's data folder or its output. */
public final class SetupToken {
    private final DataFolder folder;
    private final Consumer<UnitOfWork> beforeOffering;

    /** {@code beforeOffering} runs whenever the server turns out to have no owner. */
    public SetupToken(DataFolder folder, Consumer<UnitOfWork> beforeOffering) {
        this.folder = folder;
        this.beforeOffering = beforeOffering;
    }

    public static boolean isSetUp(UnitOfWork work) {
        return work.sql().fetchExists(MEMBERSHIPS);
    }

    /** The token, the same at each start, for as long as there is no tenant. */
    public Optional<String> offer(UnitOfWork work) {
        if (isSetUp(work)) {
            removeFile();
            return Optional.empty();
        }
        beforeOffering.accept(work);
        String token = folder.setupToken()
                .filter(stored -> !stored.isEmpty())
                .orElseGet(() -> HexFormat.of().formatHex(Secrets.randomBytes(20)));
        work.sql()
                .insertInto(SETUP_TOKENS)
                .set(SETUP_TOKENS.TOKEN_HASH, Secrets.hash(token))
                .onConflictDoNothing()
                .execute();
        try {
            PrivateFiles.write(folder.setupTokenFile(), (token + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(token);
    }

    /** Voids the tokens of all servers on this database, and says whether the given one was among them. */
    public boolean useUp(UnitOfWork work, String given) {
        return isValid(work, given) && voidAll(work);
    }

    public static boolean isValid(UnitOfWork work, String given) {
        return work.sql().fetchExists(SETUP_TOKENS, SETUP_TOKENS.TOKEN_HASH.eq(Secrets.hash(given.strip())));
    }

    /** Says whether there were any. */
    public boolean voidAll(UnitOfWork work) {
        work.afterCommit().run(this::removeFile);
        return work.sql().deleteFrom(SETUP_TOKENS).execute() > 0;
    }

    private void removeFile() {
        try {
            Files.deleteIfExists(folder.setupTokenFile());
        } catch (IOException e) {
            LoggerFactory.getLogger(SetupToken.class).warn("The spent setup token's file remains: {}", e.toString());
        }
    }
}
