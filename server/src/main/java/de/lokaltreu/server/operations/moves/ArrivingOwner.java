package de.lokaltreu.server.operations.moves;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.AUDIT_ENTRIES;
import static de.lokaltreu.server.schema.Tables.MEMBERSHIPS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.accounts.Passwords;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.UUID;

/** The owner's account, which is the one row of a move that belongs to no tenant. An account that is here is never changed. */
final class ArrivingOwner {

    private ArrivingOwner() {}

    static UUID findOrCreate(UnitOfWork work, TenantManifest.Owner owner, Admission admission) {
        if (admission.provenAccount().isPresent()) {
            return admission.provenAccount().get();
        }
        // Nobody but her former server knows the hash.
        if (work.sql()
                .fetchOptional(ACCOUNTS, ACCOUNTS.ID.eq(owner.id()))
                .filter(same -> admission.trusted()
                        || MessageDigest.isEqual(
                                Secrets.hash(same.getPasswordHash()), Secrets.hash(owner.passwordHash())))
                .isPresent()) {
            return owner.id();
        }
        if (!Passwords.isAcceptable(owner.passwordHash())) {
            throw TenantFile.invalid("has a password hash of an unknown kind");
        }
        return work.sql()
                .insertInto(ACCOUNTS)
                .set(ACCOUNTS.ID, owner.id())
                .set(ACCOUNTS.EMAIL, Emails.normalise(owner.email()))
                .set(ACCOUNTS.PASSWORD_HASH, owner.passwordHash())
                .set(ACCOUNTS.CREATED_AT, owner.createdAt())
                .onConflictDoNothing()
                .returningResult(ACCOUNTS.ID)
                .fetchOptional(ACCOUNTS.ID)
                .orElseThrow(() -> Refusal.of(CoreError.EMAIL_TAKEN));
    }

    static void appoint(UnitOfWork work, UUID accountId, Instant since) {
        work.sql()
                .deleteFrom(MEMBERSHIPS)
                .where(MEMBERSHIPS.TENANT_ID.eq(work.tenantId()))
                .execute();
        work.sql()
                .insertInto(MEMBERSHIPS)
                .set(MEMBERSHIPS.ACCOUNT_ID, accountId)
                .set(MEMBERSHIPS.TENANT_ID, work.tenantId())
                .set(MEMBERSHIPS.ROLE, Role.OWNER)
                .set(MEMBERSHIPS.JOINED_AT, since)
                .execute();
    }

    /** For an owner who has another account here. The log keeps her former id, which its seals cover. */
    static TenantFile.Batch rename(TenantFile.Batch batch, UUID former, UUID present) {
        return former.equals(present) || batch.table().equals(AUDIT_ENTRIES.getName())
                ? batch
                : new TenantFile.Batch(batch.table(), batch.rows().replace(former.toString(), present.toString()));
    }
}
