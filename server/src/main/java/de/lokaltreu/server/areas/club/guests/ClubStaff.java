package de.lokaltreu.server.areas.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_CONFLICTS;
import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static de.lokaltreu.server.schema.Tables.CLUB_ORDERS;
import static de.lokaltreu.server.schema.Tables.CLUB_SCANS;
import static de.lokaltreu.server.schema.Tables.DEVICES;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The club's devices and admins. */
public final class ClubStaff {

    private ClubStaff() {}

    public static boolean includesActor(UnitOfWork work) {
        return work.actor().type() == ActorType.DEVICE || Members.role(work, work.actorId()) != Role.MEMBER;
    }

    public static boolean actsAs(UnitOfWork work, Station station) {
        return work.actor().type() == ActorType.DEVICE
                && work.sql().fetchExists(DEVICES, DEVICES.ID.eq(work.actorId()), DEVICES.STATION.eq(station));
    }

    /** Those that are gone have none. */
    public static Function<@Nullable UUID, @Nullable String> names(UnitOfWork work, Stream<@Nullable UUID> mentioned) {
        UUID[] ids = mentioned.filter(Objects::nonNull).distinct().toArray(UUID[]::new);
        Map<UUID, String> names = ids.length == 0
                ? Map.of()
                : work.sql()
                        .select(DEVICES.ID, DEVICES.NAME)
                        .from(DEVICES)
                        .where(DEVICES.ID.eq(DSL.any(ids)))
                        .unionAll(DSL.select(MEMBERS.ID, MEMBERS.DISPLAY_NAME)
                                .from(MEMBERS)
                                .where(MEMBERS.ID.eq(DSL.any(ids))))
                        .fetchMap(DEVICES.ID, DEVICES.NAME);
        return id -> id == null ? null : names.get(id);
    }

    /** Cuts the link between a device or an admin and what they did. */
    public static void forget(UnitOfWork work, UUID id) {
        work.planEachQuery();
        for (TableField<?, UUID> witness : List.<TableField<?, UUID>>of(
                CLUB_GUESTS.AGE_VERIFIED_BY,
                CLUB_GUESTS.TRUSTED_BY,
                CLUB_ORDERS.TAKEN_BY,
                CLUB_ITEMS.HANDED_OUT_BY,
                CLUB_SCANS.SCANNED_BY,
                CLUB_CONFLICTS.DEVICE_ID)) {
            work.sql()
                    .update(witness.getTable())
                    .setNull(witness)
                    .where(witness.eq(id))
                    .execute();
        }
    }
}
