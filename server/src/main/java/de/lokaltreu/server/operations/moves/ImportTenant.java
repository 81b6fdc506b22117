package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ARRIVAL_TICKETS;
import static de.lokaltreu.server.schema.Tables.LEGAL_DETAILS;
import static de.lokaltreu.server.schema.Tables.TENANTS;

import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.files.UploadedFile;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.AuditPartitions;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.operations.backup.InvalidBackupException;
import de.lokaltreu.server.platform.accounts.SetupToken;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.audit.AuditLogTransfer;
import de.lokaltreu.server.platform.moves.MoveRules;
import de.lokaltreu.server.platform.onboarding.ChooseAreas;
import de.lokaltreu.server.platform.restore.BackupRequests;
import de.lokaltreu.server.schema.tables.records.ArrivalTicketsRecord;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Takes a tenant's file in, in one transaction. The tenant stays closed until {@link CompleteMove} opens it. */
public final class ImportTenant {

    /** Each week is a table that all tenants share, so a stranger may not ask for any number of them. */
    private static final Duration WEEKS_WITHIN = Duration.ofDays(730);

    private final Transactions transactions;
    private final Areas areas;
    private final MovingData data;
    private final AuditLogTransfer auditLog;
    private final SetupToken setupToken;
    private final int schemaVersion;

    public ImportTenant(
            Transactions transactions,
            Areas areas,
            AuditLogTransfer auditLog,
            SetupToken setupToken,
            int schemaVersion) {
        this.transactions = transactions;
        this.areas = areas;
        this.data = new MovingData(areas);
        this.auditLog = auditLog;
        this.setupToken = setupToken;
        this.schemaVersion = schemaVersion;
    }

    /** For the operator, who has seen to it that the tenant is closed where it comes from. It is open at once. */
    public TenantManifest byHand(UploadedFile source, String passphrase, PlanName plan, CompleteMove completion)
            throws IOException, InvalidBackupException {
        try (var file = new TenantFile(source, passphrase, Long.MAX_VALUE)) {
            TenantManifest manifest = file.readManifest(schemaVersion);
            var admission = new Admission(Optional.empty(), true, plan, transactions.now());
            openWeeks(manifest, admission);
            return transactions.asSystem(work -> {
                load(work, file, manifest, admission);
                work.actAs(Actor.OPERATOR);
                completion.open(work);
                return manifest;
            });
        }
    }

    MoveTotals withTicket(UploadedFile source, String ticket, ArrivalTicketsRecord granted, long mostUnpackedBytes) {
        try (var file = new TenantFile(source, ticket, mostUnpackedBytes)) {
            TenantManifest manifest = file.readManifest(schemaVersion);
            if (!manifest.tenant().id().equals(granted.getArrivingTenant()) || manifest.releaseHash() == null) {
                throw TenantFile.invalid("is not that of the move for which the ticket was issued");
            }
            Admission admission = Admission.of(granted);
            openWeeks(manifest, admission);
            return transactions.asSystem(work -> {
                // Locked, so that a cancellation waits for this and then deletes it.
                if (work.sql()
                        .selectFrom(ARRIVAL_TICKETS)
                        .where(ARRIVAL_TICKETS.TICKET_HASH.eq(granted.getTicketHash()))
                        .forUpdate()
                        .fetch()
                        .isEmpty()) {
                    throw Refusal.of(CoreError.MOVE_ENDED);
                }
                return load(work, file, manifest, admission);
            });
        } catch (InvalidBackupException bad) {
            throw bad.reason() == InvalidBackupException.Reason.FROM_NEWER_VERSION
                    ? Refusal.of(CoreError.MOVE_FROM_NEWER_VERSION)
                    : TenantFile.invalid("is damaged, or not encrypted with this ticket");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each in a transaction of its own, since opening a week keeps every other request from doing so. */
    private void openWeeks(TenantManifest manifest, Admission admission) {
        Set<Instant> weeks =
                manifest.audit().weeks().stream().map(AuditPartitions::startOf).collect(Collectors.toSet());
        if (!admission.trusted()
                && weeks.stream()
                        .anyMatch(week ->
                                Duration.between(week, transactions.now()).abs().compareTo(WEEKS_WITHIN) > 0)) {
            throw TenantFile.invalid("has audit entries that are dated more than two years from now");
        }
        weeks.forEach(
                week -> transactions.asSystem(work -> work.sql().execute("CALL open_audit_week({0})", DSL.val(week))));
    }

    private MoveTotals load(UnitOfWork work, TenantFile file, TenantManifest manifest, Admission admission) {
        work.locks().acrossTenants("arrival " + manifest.tenant().id());
        boolean wasHere = work.tryEnter(manifest.tenant().id());
        Instant earlierAttempt = wasHere ? work.tenant().getArrivingSince() : null;
        if (earlierAttempt != null && earlierAttempt.isAfter(admission.grantedAt())) {
            throw Refusal.of(CoreError.MOVE_ENDED);
        }
        if (admission.grantedAt().equals(earlierAttempt)
                && Arrays.equals(releaseHash(manifest), work.tenant().getReleaseHash())) {
            return data.totals(work);
        }
        UUID ownerId = ArrivingOwner.findOrCreate(work, manifest.owner(), admission);
        if (wasHere) {
            work.locks().forMove();
            admission.requireMayReplace(work, Optional.of(ownerId));
        }
        storeTenant(work, manifest, admission);
        if (wasHere) {
            data.delete(work);
        }
        ArrivingOwner.appoint(work, ownerId, manifest.tenant().createdAt());
        setupToken.voidAll(work);

        var rows = new ArrivedRows(work, data.tables(), manifest.tables());
        for (Optional<TenantFile.Batch> batch = file.next(); batch.isPresent(); batch = file.next()) {
            rows.insert(ArrivingOwner.rename(batch.get(), manifest.owner().id(), ownerId));
        }
        rows.check();
        MoveTotals totals = data.totals(work);
        // An older file may know fewer totals.
        if (!totals.totals().containsAll(manifest.totals().totals()) || !auditLog.adopt(work, manifest.audit())) {
            throw TenantFile.invalid("has other rows than its manifest says");
        }
        work.actAs(Actor.account(ownerId));
        ChooseAreas.switchOn(work, areas);
        data.rules().forEach(rules -> requireAccepted(work, rules));
        // These have described the former server.
        work.sql()
                .update(LEGAL_DETAILS)
                .setNull(LEGAL_DETAILS.HOSTING_PROVIDER)
                .setNull(LEGAL_DETAILS.TUNNEL_PROVIDER)
                .execute();
        BackupRequests.add(work);
        return totals;
    }

    private void storeTenant(UnitOfWork work, TenantManifest manifest, Admission admission) {
        TenantManifest.Settings given = manifest.tenant();
        if (given.areas().isEmpty()
                || !data.canMove(given.areas())
                || !ZoneId.getAvailableZoneIds().contains(given.timeZone())) {
            throw TenantFile.invalid("has an area that cannot move, or an unknown time zone");
        }
        var row = new TenantsRecord();
        row.setId(given.id());
        row.setName(given.name());
        row.setAccentColor(given.accentColor());
        row.setLogoVersion(given.logoVersion());
        row.setTimeZone(given.timeZone());
        row.setAreas(given.areas().stream().distinct().map(AreaName::key).toArray(String[]::new));
        row.setCreatedAt(given.createdAt());
        row.setPlan(admission.plan());
        row.setSuspendedAt(null);
        row.setErasedAt(null);
        row.setRevision(UUID.randomUUID());
        row.setArrivingSince(admission.grantedAt());
        row.setReleaseHash(releaseHash(manifest));
        row.setFormerUrl(Optional.ofNullable(manifest.serverUrl())
                .flatMap(PublicAddress::origin)
                .map(URI::toString)
                .orElse(null));
        TenantsRecord stored = work.sql()
                .insertInto(TENANTS)
                .set(row)
                .onConflict(TENANTS.ID)
                .doUpdate()
                .set(row)
                .returning()
                .fetchSingle();
        work.enter(given.id());
        work.tenant().from(stored);
    }

    private static byte @Nullable [] releaseHash(TenantManifest manifest) {
        return manifest.releaseHash() == null ? null : HexFormat.of().parseHex(manifest.releaseHash());
    }

    private static void requireAccepted(UnitOfWork work, MoveRules rules) {
        boolean accepted;
        try {
            accepted = rules.accepts(work);
        } catch (DataAccessException failure) {
            throw failure;
        } catch (RuntimeException unreadable) {
            accepted = false;
        }
        if (!accepted) {
            throw TenantFile.invalid("has settings that no owner could have chosen");
        }
    }
}
