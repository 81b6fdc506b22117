package de.lokaltreu.server.areas.cashbox.players;

import static de.lokaltreu.server.schema.Tables.CASH_ENTRIES;
import static de.lokaltreu.server.schema.Tables.CASH_PENDING_PAYMENTS;
import static de.lokaltreu.server.schema.Tables.CASH_PHOTOS;
import static de.lokaltreu.server.schema.Tables.CASH_PLAYERS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.cashbox.CashboxAuditAction;
import de.lokaltreu.api.cashbox.CashboxError;
import de.lokaltreu.api.cashbox.players.PlayerDetails;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.areas.cashbox.teams.CurrentTeam;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.pictures.PictureScaler;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.CashPhotosRecord;
import de.lokaltreu.server.schema.tables.records.CashPlayersRecord;
import java.util.List;
import java.util.UUID;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Adds and changes players. */
public final class Players {

    private static final String REFERENCE_PREFIX = "LT";
    private static final int REFERENCE_LENGTH = 8;
    private static final int PHOTO_EDGE = 384;

    private Players() {}

    public static CashPlayersRecord get(UnitOfWork work, UUID id) {
        return work.sql().fetchOptional(CASH_PLAYERS, CASH_PLAYERS.ID.eq(id)).orElseThrow(Refusal::notFound);
    }

    /** Each once, in the order given. */
    public static List<UUID> requireAll(UnitOfWork work, List<UUID> ids) {
        List<UUID> distinct = ids.stream().distinct().toList();
        if (work.sql().fetchCount(CASH_PLAYERS, CASH_PLAYERS.ID.eq(DSL.any(distinct.toArray(UUID[]::new))))
                < distinct.size()) {
            throw Refusal.notFound();
        }
        return distinct;
    }

    /** An active player who is not stored yet. */
    public static CashPlayersRecord draft(UnitOfWork work, String name) {
        return new CashPlayersRecord(
                Ids.next(),
                work.tenantId(),
                name,
                null,
                null,
                null,
                null,
                true,
                false,
                REFERENCE_PREFIX + Secrets.randomText(TypedCodes.ALPHABET, REFERENCE_LENGTH),
                null,
                null,
                null,
                new UUID[0]);
    }

    public static UUID add(UnitOfWork work, PlayerDetails details) {
        CurrentTeam.edit(work);
        CashPlayersRecord player = draft(work, "");
        fill(work, player, details);
        work.insert(player);
        work.audit(CashboxAuditAction.PLAYER_ADDED, player.getId());
        return player.getId();
    }

    /** Holds the books, so that the details stay as they are until the commit. */
    public static PlayerDetails details(UnitOfWork work, UUID id) {
        CashPlayersRecord player = hold(work, id);
        return new PlayerDetails(
                player.getName(),
                player.getNickname(),
                player.getEmail(),
                player.getPhone(),
                player.getNotes(),
                player.getActive(),
                player.getMemberId());
    }

    public static UUID change(UnitOfWork work, UUID id, PlayerDetails details) {
        CashPlayersRecord player = hold(work, id);
        fill(work, player, details);
        return store(work, player);
    }

    public static UUID claim(UnitOfWork work, @Nullable UUID id) {
        if (id == null) {
            return add(
                    work,
                    new PlayerDetails(
                            Members.read(work, work.actorId()).getDisplayName(),
                            null,
                            null,
                            null,
                            null,
                            null,
                            work.actorId()));
        }
        CashPlayersRecord player = hold(work, id);
        if (player.getMemberId() != null && !player.getMemberId().equals(work.actorId())) {
            throw Refusal.of(CashboxError.ALREADY_LINKED);
        }
        link(work, player, work.actorId());
        return store(work, player);
    }

    public static None delete(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        get(work, id);
        if (work.sql().fetchExists(CASH_ENTRIES, CASH_ENTRIES.PLAYER_ID.eq(id))
                || work.sql()
                        .fetchExists(
                                CASH_PENDING_PAYMENTS,
                                DSL.val(id).in(CASH_PENDING_PAYMENTS.PLAYER_ID, CASH_PENDING_PAYMENTS.TO_PLAYER_ID))) {
            throw Refusal.of(CashboxError.PLAYER_HAS_ENTRIES);
        }
        work.sql().deleteFrom(CASH_PLAYERS).where(CASH_PLAYERS.ID.eq(id)).execute();
        work.audit(CashboxAuditAction.PLAYER_DELETED, id);
        return None.NONE;
    }

    /** Null removes it. */
    public static UUID setPhoto(UnitOfWork work, UUID id, @Nullable Binary upload) {
        byte[] jpeg = upload == null ? null : PictureScaler.toJpeg(upload.bytes(), PHOTO_EDGE);
        CashPlayersRecord player = hold(work, id);
        if (!work.actorId().equals(player.getMemberId()) && !CurrentTeam.actorIsAdmin(work)) {
            throw Refusal.of(CoreError.FORBIDDEN);
        }
        work.sql().deleteFrom(CASH_PHOTOS).where(CASH_PHOTOS.PLAYER_ID.eq(id)).execute();
        if (jpeg != null) {
            work.insert(new CashPhotosRecord(id, work.tenantId(), jpeg));
        }
        player.setPhotoVersion(jpeg == null ? null : Ids.next());
        return store(work, player);
    }

    public static Binary photo(UnitOfWork work, UUID id) {
        return work.sql()
                .fetchOptional(CASH_PHOTOS, CASH_PHOTOS.PLAYER_ID.eq(id))
                .map(photo -> new Binary("image/jpeg", photo.getJpeg()))
                .orElseThrow(Refusal::notFound);
    }

    private static CashPlayersRecord hold(UnitOfWork work, UUID id) {
        CurrentTeam.edit(work);
        CashPlayersRecord player = get(work, id);
        if (player.getAnonymous()) {
            throw Refusal.of(CashboxError.PLAYER_ANONYMOUS);
        }
        return player;
    }

    private static void fill(UnitOfWork work, CashPlayersRecord player, PlayerDetails details) {
        player.setName(TypedText.name(details.name(), "name"));
        player.setNickname(TypedText.orNull(details.nickname()));
        player.setEmail(TypedText.orNull(details.email()));
        player.setPhone(TypedText.orNull(details.phone()));
        player.setNotes(TypedText.orNull(details.notes()));
        player.setActive(requireNonNullElse(details.active(), true));
        link(work, player, details.memberId());
    }

    private static void link(UnitOfWork work, CashPlayersRecord player, @Nullable UUID memberId) {
        if (memberId != null
                && work.sql()
                        .fetchExists(
                                CASH_PLAYERS,
                                CASH_PLAYERS.MEMBER_ID.eq(
                                        Members.read(work, memberId).getId()),
                                CASH_PLAYERS.ID.ne(player.getId()))) {
            throw Refusal.of(CashboxError.ALREADY_LINKED);
        }
        player.setMemberId(memberId);
    }

    private static UUID store(UnitOfWork work, CashPlayersRecord player) {
        work.sql()
                .update(CASH_PLAYERS)
                .set(player)
                .where(CASH_PLAYERS.ID.eq(player.getId()))
                .execute();
        work.audit(CashboxAuditAction.PLAYER_CHANGED, player.getId());
        return player.getId();
    }
}
