package de.lokaltreu.api.cashbox.players;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.MergePatch;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** A team's players. */
public final class PlayerRoutes {

    public static final Route<PlayerQuery, Page<Player>> LIST = Route.get(
                    "/v1/cashbox/players", "All players, inactive ones too")
            .by(MEMBER)
            .takes(PlayerQuery.class)
            .answersPageOf(Player.class);

    public static final Route<PlayerDetails, Player> ADD = Route.post("/v1/cashbox/players", "Add a player")
            .by(ADMIN)
            .takes(PlayerDetails.class)
            .answers(201, Player.class);

    public static final Route<None, PlayerAccount> ONE = Route.get(
                    "/v1/cashbox/players/{id}", "A player's open items, and how to pay them")
            .by(MEMBER)
            .answers(200, PlayerAccount.class);

    public static final Route<PlayerDetails, Player> CHANGE = Route.put("/v1/cashbox/players/{id}", "Change a player")
            .by(ADMIN)
            .takes(PlayerDetails.class)
            .answers(200, Player.class);

    public static final Route<MergePatch<PlayerDetails>, Player> PATCH = Route.patchFor(CHANGE);

    public static final Route<None, None> DELETE = Route.delete(
                    "/v1/cashbox/players/{id}", "Delete a player who has no entries")
            .by(ADMIN)
            .answersNothing();

    public static final Route<None, Player> ANONYMISE = Route.post(
                    "/v1/cashbox/players/{id}/anonymisation",
                    "Remove all that names a player, for good; the entries stay")
            .by(ADMIN)
            .answers(200, Player.class);

    public static final Route<PlayerChoice, Player> CLAIM = Route.put(
                    "/v1/cashbox/me/player", "Say which player one is, once")
            .by(MEMBER)
            .takes(PlayerChoice.class)
            .answers(200, Player.class);

    public static final Route<Binary, Player> SET_PHOTO = Route.put(
                    "/v1/cashbox/players/{id}/photo",
                    "Set the photo from " + Binary.PICTURE + ", as an admin or that player")
            .by(MEMBER)
            .takes(Binary.class)
            .answers(200, Player.class);

    public static final Route<None, Player> REMOVE_PHOTO = Route.delete(
                    "/v1/cashbox/players/{id}/photo", "Remove the photo, as an admin or that player")
            .by(MEMBER)
            .answers(200, Player.class);

    public static final Route<None, Binary> PHOTO = Route.get(
                    "/v1/cashbox/players/{id}/photo", "A player's photo as JPEG")
            .by(MEMBER)
            .answers(200, Binary.class);

    public static final Route<None, Page<Debtor>> DEBTORS = Route.get(
                    "/v1/cashbox/reminders", "Who owes money, and how each can be reminded")
            .by(ADMIN)
            .answersPageOf(Debtor.class);

    public static final Route<NewReminders, Page<Debtor>> REMIND = Route.post(
                    "/v1/cashbox/reminders", "Remind debtors; answers with those who were reminded")
            .by(ADMIN)
            .takes(NewReminders.class)
            .answersPageOf(Debtor.class);

    private PlayerRoutes() {}
}
