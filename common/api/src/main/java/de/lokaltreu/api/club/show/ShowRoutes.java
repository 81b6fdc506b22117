package de.lokaltreu.api.club.show;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.BAR;
import static de.lokaltreu.api.wire.Caller.DJ;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** The live show, party mode and the lottery. */
public final class ShowRoutes {

    public static final Route<None, Show> SHOW = Route.get(
                    "/v1/club/show", "The show as the caller may see it; the DJ and admins see it whoever it is for")
            .by(MEMBER, DJ)
            .answers(200, Show.class);

    public static final Route<Cue, Show> CUE = Route.put("/v1/club/show", "Change the show")
            .by(DJ, ADMIN)
            .takes(Cue.class)
            .answers(200, Show.class);

    public static final Route<Loudness, None> LEVEL = Route.put(
                    "/v1/club/show/level",
                    "Pass on the music's level, up to five times a second, while the effect follows it")
            .by(DJ, ADMIN)
            .takes(Loudness.class)
            .answersNothing();

    public static final Route<None, Show> ANNOUNCE = Route.post(
                    "/v1/club/guests/{id}/announcement",
                    "Announce the birthday of a guest who agreed, as a message to all")
            .by(DJ, ADMIN)
            .answers(200, Show.class);

    public static final Route<None, Party> PARTY = Route.get(
                    "/v1/club/party", "Tonight's numbers, the guest's pick and their prizes")
            .by(MEMBER)
            .answers(200, Party.class);

    public static final Route<Pick, Party> PICK = Route.put(
                    "/v1/club/party", "Pick a number, and be active for 30 minutes")
            .by(MEMBER)
            .takes(Pick.class)
            .answers(200, Party.class);

    public static final Route<None, Desk> DESK = Route.get(
                    "/v1/club/desk", "How many are active on each number, and what can be a prize")
            .by(DJ, ADMIN)
            .answers(200, Desk.class);

    public static final Route<NewDraw, Show> DRAW = Route.post(
                    "/v1/club/draws", "Draw winners from the active adults, and show them to those inside")
            .by(DJ, ADMIN)
            .takes(NewDraw.class)
            .answers(201, Show.class);

    public static final Route<PrizeCode, RedeemedPrize> REDEEM = Route.post(
                    "/v1/club/prizes/redemptions", "Hand out the prize of a code, once")
            .by(BAR, ADMIN)
            .takes(PrizeCode.class)
            .answers(200, RedeemedPrize.class);

    private ShowRoutes() {}
}
