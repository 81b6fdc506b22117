package de.lokaltreu.server.platform.limits;

import java.util.Locale;

/** The named limits, each with its default for one minute. */
public enum RateLimit {
    /** Stamp codes, claims and redemptions of one tenant that succeed. */
    TENANT_STAMPS(600),
    /** Requests without valid credentials from one address. */
    ADDRESS(120),
    /** Requests of one guest or member. They count by account, since a whole club shares one address. */
    MEMBER_REQUESTS(600),
    CARD_CLAIMS(30),
    /** Reward and recovery codes that one card asks for. */
    CARD_CODES(30),
    DEVICE_REDEMPTIONS(10),
    /** For one account from one address. */
    FAILED_SIGN_INS(5),
    /** Changes for which a signed-in account gives its password again. */
    PASSWORD_CHECKS(5),
    /** Exports, documents, seal checks and test mails of one account or card. */
    COSTLY_ACTIONS(20),
    /** Audit entries for refusals, for each tenant and kind of caller. Past it they go unlogged. */
    LOGGED_REFUSALS(60);

    private final int perMinute;

    RateLimit(int perMinute) {
        this.perMinute = perMinute;
    }

    int defaultPerMinute() {
        return perMinute;
    }

    /** The name on the command line. */
    public String flagName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
