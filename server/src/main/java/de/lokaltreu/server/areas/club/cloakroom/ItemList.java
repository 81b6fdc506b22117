package de.lokaltreu.server.areas.club.cloakroom;

import static de.lokaltreu.server.schema.Tables.CLUB_ITEMS;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.kernel.routing.PageCursor;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.platform.members.NameSearch;
import de.lokaltreu.server.schema.tables.records.ClubItemsRecord;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;

/** Finds the cloakroom's items. */
public final class ItemList {

    public static final Condition STORED = CLUB_ITEMS.STATE.eq(CloakroomItem.ItemState.STORED);

    private static final int MOST_NAMES = 20;

    private ItemList() {}

    static Page<CloakroomItem> page(UnitOfWork work, ItemQuery query) {
        work.planEachQuery();
        SelectConditionStep<ClubItemsRecord> wanted = work.sql()
                .selectFrom(CLUB_ITEMS)
                .where(
                        query.search() == null
                                ? DSL.noCondition()
                                : matching(query.search().strip()),
                        query.guestId() == null ? DSL.noCondition() : CLUB_ITEMS.GUEST_ID.eq(query.guestId()),
                        query.state() == null ? DSL.noCondition() : CLUB_ITEMS.STATE.eq(query.state()),
                        Boolean.TRUE.equals(query.earlier())
                                ? CLUB_ITEMS.NIGHT.lt(CurrentNight.of(work).date())
                                : DSL.noCondition());
        Page<ClubItemsRecord> rows =
                PageCursor.newestFirst(wanted, query.cursor(), CLUB_ITEMS.TAKEN_IN_AT, CLUB_ITEMS.ID);
        return new Page<>(describe(work, rows.items()), rows.next());
    }

    static Page<CloakroomItem> own(UnitOfWork work) {
        return Page.whole(all(work, CLUB_ITEMS.GUEST_ID.eq(work.actorId()).and(isCurrent(work))));
    }

    /** Those that are still there or lost, and tonight's others. */
    public static List<CloakroomItem> current(UnitOfWork work) {
        return all(work, isCurrent(work));
    }

    private static Condition isCurrent(UnitOfWork work) {
        return CLUB_ITEMS
                .HANDED_OUT_AT
                .isNull()
                .or(CLUB_ITEMS.NIGHT.eq(CurrentNight.of(work).date()));
    }

    public static List<CloakroomItem> everOf(UnitOfWork work, UUID guestId) {
        return all(work, CLUB_ITEMS.GUEST_ID.eq(guestId));
    }

    /** Guests without any are absent. */
    public static Map<UUID, Integer> storedFor(UnitOfWork work, List<UUID> guestIds) {
        return work.sql()
                .select(CLUB_ITEMS.GUEST_ID, DSL.count())
                .from(CLUB_ITEMS)
                .where(CLUB_ITEMS.GUEST_ID.eq(DSL.any(guestIds.toArray(UUID[]::new))), STORED)
                .groupBy(CLUB_ITEMS.GUEST_ID)
                .fetchMap(CLUB_ITEMS.GUEST_ID, DSL.count());
    }

    static Page<Person> guestsInside(UnitOfWork work, String typed) {
        work.planEachQuery();
        return Page.whole(work.sql()
                .select(MEMBERS.ID, MEMBERS.DISPLAY_NAME)
                .from(MEMBERS)
                .join(CLUB_VISITS)
                .on(CLUB_VISITS.GUEST_ID.eq(MEMBERS.ID), CLUB_VISITS.LEFT_AT.isNull())
                .where(NameSearch.finds(MEMBERS.DISPLAY_NAME, typed))
                .orderBy(MEMBERS.DISPLAY_NAME)
                .limit(MOST_NAMES)
                .fetch(row -> new Person(row.value1(), row.value2())));
    }

    static List<CloakroomItem> describe(UnitOfWork work, List<ClubItemsRecord> rows) {
        MemberNames guests = MemberNames.in(work, rows, CLUB_ITEMS.GUEST_ID);
        return rows.stream()
                .map(row -> new CloakroomItem(
                        row.getId(),
                        row.getNight(),
                        row.getNumber(),
                        row.getDescription(),
                        guests.find(row.getGuestId()),
                        row.getTicket(),
                        row.getState(),
                        row.getTakenInAt(),
                        row.getHandedOutAt()))
                .toList();
    }

    private static List<CloakroomItem> all(UnitOfWork work, Condition wanted) {
        return describe(
                work,
                work.sql()
                        .selectFrom(CLUB_ITEMS)
                        .where(wanted)
                        .orderBy(CLUB_ITEMS.TAKEN_IN_AT.desc(), CLUB_ITEMS.ID.desc())
                        .fetch());
    }

    private static Condition matching(String typed) {
        if (typed.matches("\\d{1,6}")) {
            return CLUB_ITEMS.NUMBER.eq(Integer.parseInt(typed));
        }
        return NameSearch.finds(CLUB_ITEMS.DESCRIPTION, typed)
                .or(CLUB_ITEMS.GUEST_ID.in(
                        DSL.select(MEMBERS.ID).from(MEMBERS).where(NameSearch.finds(MEMBERS.DISPLAY_NAME, typed))));
    }
}
