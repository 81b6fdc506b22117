package de.lokaltreu.api.community;

import static de.lokaltreu.api.wire.Caller.ADMIN;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** What only a community's admins see and set. */
public final class OversightRoutes {
    public static final Route<None, CommunitySettings> SETTINGS = Route.get(
                    "/v1/community/settings", "The rules and which rank may do what")
            .by(ADMIN)
            .answers(200, CommunitySettings.class);

    public static final Route<SettingsChange, CommunitySettings> CHANGE_SETTINGS = Route.put(
                    "/v1/community/settings", "Change rules or permissions")
            .by(ADMIN)
            .takes(SettingsChange.class)
            .answers(200, CommunitySettings.class);

    public static final Route<PageQuery, Page<SettingChanged>> SETTINGS_HISTORY = Route.get(
                    "/v1/community/settings/changes", "Who changed which setting when, newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(SettingChanged.class);

    public static final Route<AttemptQuery, Page<Attempt>> ATTEMPTS = Route.get(
                    "/v1/community/attempts", "The log of attempts to join")
            .by(ADMIN)
            .takes(AttemptQuery.class)
            .answersPageOf(Attempt.class);

    public static final Route<None, Suspects> SUSPECTS = Route.get(
                    "/v1/community/suspects", "Addresses and e-mails that stand out, blocks and flags")
            .by(ADMIN)
            .answers(200, Suspects.class);

    public static final Route<NewBlock, Suspects> BLOCK = Route.post(
                    "/v1/community/blocks", "Keep an address from joining for a time")
            .by(ADMIN)
            .takes(NewBlock.class)
            .answers(201, Suspects.class);

    public static final Route<None, None> UNBLOCK = Route.delete("/v1/community/blocks/{id}", "Lift a block or a lock")
            .by(ADMIN)
            .answersNothing();

    public static final Route<NewFlag, Suspects> FLAG = Route.post("/v1/community/flags", "Flag an e-mail address")
            .by(ADMIN)
            .takes(NewFlag.class)
            .answers(201, Suspects.class);

    public static final Route<None, None> UNFLAG =
            Route.delete("/v1/community/flags/{id}", "Remove a flag").by(ADMIN).answersNothing();

    public static final Route<None, CommunityStatistics> STATISTICS = Route.get(
                    "/v1/community/statistics", "The community in figures")
            .by(ADMIN)
            .answers(200, CommunityStatistics.class);

    private OversightRoutes() {}
}
