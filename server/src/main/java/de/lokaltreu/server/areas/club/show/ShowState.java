package de.lokaltreu.server.areas.club.show;

import static de.lokaltreu.server.schema.Tables.CLUB_PRIZES;
import static de.lokaltreu.server.schema.Tables.CLUB_SHOWS;

import de.lokaltreu.api.club.show.LightPlan;
import de.lokaltreu.api.club.show.Prize;
import de.lokaltreu.api.club.show.Show;
import de.lokaltreu.api.club.show.ShowEvent;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.ClubShowsRecord;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.util.List;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The one state of a club's show. It lapses with its night. */
public final class ShowState {

    private ShowState() {}

    static Show forCaller(UnitOfWork work) {
        ClubShowsRecord state = present(work);
        if (ClubStaff.includesActor(work)) {
            return describe(work, state, null);
        }
        GuestStatus guest = GuestStatuses.acting(work);
        if (guest.isBarred() || !Audience.includes(work, state, guest)) {
            return Show.normal(state.getVersion());
        }
        return describe(
                work,
                state,
                state.getDrawId() == null
                        ? null
                        : Prizes.of(work, guest, CLUB_PRIZES.DRAW_ID.eq(state.getDrawId())).stream()
                                .findFirst()
                                .orElse(null));
    }

    /** Nothing but its mode and target is set. */
    static ClubShowsRecord draft(UnitOfWork work, ShowMode mode, Target target) {
        return new ClubShowsRecord(
                work.tenantId(),
                work.now().toEpochMilli(),
                CurrentNight.of(work).date(),
                mode,
                target,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** The version is at least the time, so that it goes on growing after a restore. */
    static Show put(UnitOfWork work, ClubShowsRecord next) {
        work.locks().tenantShared();
        ClubShowsRecord state = work.sql()
                .insertInto(CLUB_SHOWS)
                .set(next)
                .onConflict(CLUB_SHOWS.TENANT_ID)
                .doUpdate()
                .set(next)
                .set(CLUB_SHOWS.VERSION, DSL.greatest(CLUB_SHOWS.VERSION.plus(1), DSL.val(next.getVersion())))
                .returning()
                .fetchSingle();
        Show show = describe(work, state, null);
        Audience.tell(work, state, ShowEvent.of(show), ShowEvent.of(Show.normal(state.getVersion())));
        return show;
    }

    static ClubShowsRecord present(UnitOfWork work) {
        Optional<ClubShowsRecord> stored = work.sql().fetchOptional(CLUB_SHOWS);
        ClubsRecord club = CurrentClub.read(work);
        return stored.filter(
                        state -> state.getNight().equals(CurrentNight.of(work).date())
                                && (state.getDrawId() == null ? club.getShow() : club.getParty()))
                .orElseGet(() -> {
                    ClubShowsRecord dark = draft(work, ShowMode.NORMAL, Target.ALL);
                    dark.setVersion(stored.map(ClubShowsRecord::getVersion).orElse(0L));
                    return dark;
                });
    }

    static @Nullable LightPlan light(ClubShowsRecord state) {
        return state.getLight() == null ? null : Json.MAPPER.readValue(state.getLight(), LightPlan.class);
    }

    private static Show describe(UnitOfWork work, ClubShowsRecord state, @Nullable Prize prize) {
        ShowMode mode = state.getMode();
        String birthday = state.getBirthdayId() == null
                ? null
                : MemberNames.of(work, List.of(state.getBirthdayId()))
                        .get(state.getBirthdayId())
                        .displayName();
        String text = birthday == null ? state.getWords() : "Happy Birthday, " + birthday + "!";
        // An announcement has no text once its guest has left the club.
        if (mode == ShowMode.NORMAL || (mode == ShowMode.MESSAGE && text == null)) {
            return Show.normal(state.getVersion());
        }
        return new Show(
                mode,
                state.getVersion(),
                text,
                state.getTarget(),
                state.getNumber(),
                light(state),
                state.getEndsAt(),
                birthday,
                state.getDrawId() == null ? null : Prizes.winners(work, state.getDrawId()),
                prize);
    }
}
