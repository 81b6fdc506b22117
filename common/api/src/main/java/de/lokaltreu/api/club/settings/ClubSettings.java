package de.lokaltreu.api.club.settings;

/**
 * All that a club's admins can set.
 *
 * @param url the address of the club's page, for a poster
 * @param timeZone the tenant's
 * @param smsSetUp whether the operator has set up an SMS gateway
 */
public record ClubSettings(
        VenueDetails venue,
        Features features,
        DoorRules door,
        YouthRules youth,
        TrustRules trust,
        OrderRules orders,
        BirthdayRules birthdays,
        String url,
        String timeZone,
        boolean smsSetUp) {}
