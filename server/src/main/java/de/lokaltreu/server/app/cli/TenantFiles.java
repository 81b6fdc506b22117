package de.lokaltreu.server.app.cli;

import static de.lokaltreu.server.schema.Tables.DEPARTURES;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.app.ServerComponents;
import de.lokaltreu.server.kernel.db.Database;
import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.AuditSource;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.backup.BackupEncryption;
import de.lokaltreu.server.operations.backup.InvalidBackupException;
import de.lokaltreu.server.operations.connectivity.AddressHistory;
import de.lokaltreu.server.operations.moves.TenantManifest;
import de.lokaltreu.server.operations.moves.TenantMoves;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;

/** Moves one tenant by hand, whether or not a server is running. */
record TenantFiles(StorageFlags storage, Terminal terminal, CliTexts texts) {

    static boolean isOne(Path file) {
        try (InputStream start = Files.newInputStream(file)) {
            return BackupEncryption.Content.TENANT.begins(start.readNBytes(BackupEncryption.MAGIC_BYTES));
        } catch (IOException e) {
            throw CommandException.of("unreadable", file);
        }
    }

    /** With a new address the tenant closes here first, so that the file has its last stamp. */
    void export(UUID tenantId, Path file, Optional<URI> newAddress) {
        Optional<DatabaseAddress> external = storage.external();
        String passphrase = new PassphraseSource(terminal, texts).chosen();
        try (var resources = new OpenResources()) {
            // Before anything closes, so that a folder that cannot be written leaves the tenant open.
            Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".lokaltreu-draft", null);
            resources.onClose(() -> Files.deleteIfExists(draft));
            ServerComponents components = OperatorSession.components(
                    storage.folder(), OpenStorage.visit(storage.folder(), external, resources));
            newAddress.ifPresent(address -> components.transactions().run(AuditSource.SERVER, work -> {
                enter(work, tenantId);
                components.moves().moveOut.byHand(work, address);
                return None.NONE;
            }));
            String name;
            try (OutputStream target = Files.newOutputStream(draft)) {
                name = components.transactions().runOnSnapshot(AuditSource.SERVER, work -> {
                    enter(work, tenantId);
                    Optional<URI> ownAddress = AddressHistory.present(work);
                    components
                            .moves()
                            .export
                            .run(work, passphrase, ownAddress, Optional.empty())
                            .writeTo(target);
                    work.audit(CoreAuditAction.COPY_EXPORTED, null);
                    return work.tenant().getName();
                });
            }
            try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            terminal.out()
                    .println(
                            newAddress.isPresent()
                                    ? texts.get("tenants.movedOut", name, file, newAddress.get())
                                    : texts.get("tenants.copied", name, file));
        } catch (Refusal refusal) {
            throw explain(refusal);
        } catch (FileSystemException e) {
            throw CommandException.of("unwritable", file);
        } catch (IOException e) {
            throw CommandException.unexpected(e);
        }
    }

    void importFrom(Path file, PlanName plan) {
        Optional<DatabaseAddress> external = storage.external();
        if (!isOne(file)) {
            throw CommandException.of("noTenantFile", file);
        }
        String passphrase = new PassphraseSource(terminal, texts).existing();
        try (var resources = new OpenResources()) {
            boolean hasData =
                    external.isPresent() || Files.exists(storage.folder().databaseFolder());
            Database database = hasData
                    ? OpenStorage.visit(storage.folder(), external, resources)
                    : OpenStorage.open(storage.folder(), external, resources);
            TenantMoves moves =
                    OperatorSession.components(storage.folder(), database).moves();
            TenantManifest manifest =
                    moves.importTenant.byHand(() -> Files.newInputStream(file), passphrase, plan, moves.completion);
            terminal.out()
                    .println(texts.get(
                            "tenants.imported",
                            manifest.tenant().name(),
                            manifest.madeAt().truncatedTo(ChronoUnit.SECONDS)));
        } catch (InvalidBackupException bad) {
            throw CommandException.of("backup." + bad.reason(), file);
        } catch (Refusal refusal) {
            throw explain(refusal);
        } catch (IOException e) {
            throw CommandException.of("unreadable", file);
        }
    }

    private static void enter(UnitOfWork work, UUID tenantId) {
        work.actAs(Actor.OPERATOR);
        if (!work.tryEnter(tenantId)
                || work.tenant().getErasedAt() != null
                || work.sql().fetchExists(DEPARTURES, DEPARTURES.EMPTIED.isTrue())) {
            throw CommandException.of("noTenant", tenantId);
        }
    }

    private CommandException explain(Refusal refusal) {
        return CommandException.of("move", texts.sentence(refusal.code()));
    }
}
