package de.lokaltreu.server.areas.club.show;

import static de.lokaltreu.server.schema.Tables.CLUB_GUESTS;
import static de.lokaltreu.server.schema.Tables.CLUB_PICKS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRIZES;
import static de.lokaltreu.server.schema.Tables.CLUB_VISITS;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.show.Desk;
import de.lokaltreu.api.club.show.Party;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.orders.Products;
import de.lokaltreu.server.areas.club.orders.ServingRules;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.schema.tables.records.ClubPicksRecord;
import de.lokaltreu.server.schema.tables.records.ClubProductsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Each night's six numbers, and who is active on which. */
final class PartyMode {

    private static final int NUMBERS = 6;
    private static final int HIGHEST = 99;
    private static final Duration ACTIVE_FOR = Duration.ofMinutes(30);

    private PartyMode() {}

    static Party show(UnitOfWork work) {
        GuestStatus guest = GuestStatuses.acting(work);
        CurrentClub.requireOn(guest.club().getParty());
        Optional<ClubPicksRecord> pick = pickOf(work, guest);
        return new Party(
                numbers(work, guest.club()),
                pick.map(ClubPicksRecord::getNumber).orElse(null),
                pick.map(ClubPicksRecord::getActiveUntil).orElse(null),
                Prizes.of(
                        work,
                        guest,
                        CLUB_PRIZES
                                .REDEEMED_AT
                                .isNull()
                                .or(CLUB_PRIZES.REDEEMED_AT.ge(guest.tonight().start()))));
    }

    static Party pick(UnitOfWork work, int number) {
        work.locks().tenantShared();
        GuestStatus guest = GuestStatuses.actingIn(work, ClubsRecord::getParty);
        ServingRules.throwAny(ServingRules.refusal(guest, false));
        var pick = new ClubPicksRecord(
                work.tenantId(),
                guest.id(),
                guest.tonight().date(),
                requireTonights(work, guest.club(), number),
                work.now().plus(ACTIVE_FOR));
        work.sql()
                .insertInto(CLUB_PICKS)
                .set(pick)
                .onConflict(CLUB_PICKS.TENANT_ID, CLUB_PICKS.GUEST_ID)
                .doUpdate()
                .set(pick)
                .execute();
        HeadCount.noteActivity(work, guest.id());
        Members.changed(work, guest.id());
        work.afterCommit().announce(Topic.staffOf(work.tenantId()), ClubLiveEvent.PARTY_CHANGED, null);
        return show(work);
    }

    static Desk desk(UnitOfWork work) {
        ClubsRecord club = CurrentClub.read(work);
        CurrentClub.requireOn(club.getParty());
        work.planEachQuery();
        Map<Integer, Desk.PartyNumber> counted = work.sql()
                .select(CLUB_PICKS.NUMBER, DSL.count(), DSL.count().filterWhere(isAdult(work)))
                .from(CLUB_PICKS)
                .join(CLUB_GUESTS)
                .on(CLUB_GUESTS.ID.eq(CLUB_PICKS.GUEST_ID))
                .where(isActive(work))
                .groupBy(CLUB_PICKS.NUMBER)
                .fetchMap(CLUB_PICKS.NUMBER, row -> new Desk.PartyNumber(row.value1(), row.value2(), row.value3()));
        return new Desk(
                numbers(work, club).stream()
                        .map(number -> counted.getOrDefault(number, new Desk.PartyNumber(number, 0, 0)))
                        .toList(),
                Products.all(work).stream()
                        .filter(ClubProductsRecord::getAvailable)
                        .map(product -> new Desk.PrizeProduct(product.getId(), product.getName()))
                        .toList());
    }

    static int requireTonights(UnitOfWork work, ClubsRecord club, int number) {
        CurrentClub.requireOn(club.getParty());
        if (!numbers(work, club).contains(number)) {
            throw Refusal.invalid("number", "must be one of tonight's");
        }
        return number;
    }

    static Optional<ClubPicksRecord> pickOf(UnitOfWork work, GuestStatus guest) {
        return work.sql().fetchOptional(CLUB_PICKS, CLUB_PICKS.GUEST_ID.eq(guest.id()), isActive(work));
    }

    /** On any number where none is given. */
    static Select<Record1<UUID>> activeOn(UnitOfWork work, @Nullable Integer number) {
        return DSL.select(CLUB_PICKS.GUEST_ID)
                .from(CLUB_PICKS)
                .where(isActive(work), number == null ? DSL.noCondition() : CLUB_PICKS.NUMBER.eq(number));
    }

    static Condition isAdult(UnitOfWork work) {
        return GuestStatuses.BORN.le(Ages.lastBirthFor(Ages.ADULT, work.today()));
    }

    private static Condition isActive(UnitOfWork work) {
        return CLUB_PICKS
                .NIGHT
                .eq(CurrentNight.of(work).date())
                .and(CLUB_PICKS.ACTIVE_UNTIL.gt(work.now()))
                .andExists(DSL.selectOne()
                        .from(CLUB_VISITS)
                        .where(CLUB_VISITS.GUEST_ID.eq(CLUB_PICKS.GUEST_ID), CLUB_VISITS.LEFT_AT.isNull()))
                .and(CLUB_PICKS.GUEST_ID.notIn(Members.suspendedIds(work)));
    }

    /** Worked out from the club's secret, so that all servers agree without storing them. */
    private static List<Integer> numbers(UnitOfWork work, ClubsRecord club) {
        String secret = Secrets.base64url(club.getEntranceSecret());
        LocalDate night = CurrentNight.of(work).date();
        return IntStream.iterate(0, turn -> turn + 1)
                .map(turn -> 1
                        + Math.floorMod(
                                ByteBuffer.wrap(Secrets.derive(
                                                secret, "party number", (night + " " + turn).getBytes(UTF_8)))
                                        .getInt(),
                                HIGHEST))
                .distinct()
                .limit(NUMBERS)
                .boxed()
                .toList()
                .stream()
                .sorted()
                .toList();
    }
}
