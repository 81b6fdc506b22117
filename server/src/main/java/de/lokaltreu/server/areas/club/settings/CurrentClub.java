package de.lokaltreu.server.areas.club.settings;

import static de.lokaltreu.server.schema.Tables.CLUBS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.calendar.Ages;
import de.lokaltreu.api.club.door.AgeLimits;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.ClubSettings;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.OrderRules;
import de.lokaltreu.api.club.settings.TrustRules;
import de.lokaltreu.api.club.settings.Venue;
import de.lokaltreu.api.club.settings.VenueDetails;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.kernel.crypto.Secrets;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.net.URI;
import java.time.LocalTime;
import java.util.List;

/** The club in scope. */
public final class CurrentClub {

    private CurrentClub() {}

    /** Does nothing where the area has been on before. */
    public static void found(UnitOfWork work) {
        if (!work.sql().fetchExists(CLUBS)) {
            work.sql()
                    .insertInto(CLUBS)
                    .set(CLUBS.SHORT_NAME, ShortNames.findFree(work))
                    .set(CLUBS.ENTRANCE_SECRET, Secrets.randomBytes(32))
                    .execute();
        }
    }

    public static ClubsRecord read(UnitOfWork work) {
        return work.sql().fetchSingle(CLUBS);
    }

    public static void requireOn(boolean feature) {
        if (!feature) {
            throw Refusal.of(ClubError.FEATURE_OFF);
        }
    }

    public static AgeLimits ageLimits(ClubsRecord club) {
        boolean hasCurfew = club.getCurfew() || club.getCurfewExemption() == null;
        return new AgeLimits(
                club.getMinimumAge(),
                club.getAdmitsChildren(),
                hasCurfew ? curfewTime(club).toString() : null);
    }

    /** Midnight at the latest, unless the club has named an exemption. */
    public static LocalTime curfewTime(ClubsRecord club) {
        LocalTime chosen = LocalTime.parse(club.getCurfewAt());
        boolean unlawful = club.getCurfewExemption() == null && YouthRules.needsExemption(club.getCurfew(), chosen);
        return unlawful ? LocalTime.MIDNIGHT : chosen;
    }

    public static boolean needsPhone(ClubsRecord club, TextMessages sms) {
        return requireNonNullElse(club.getNeedsPhone(), sms.isSetUp());
    }

    public static Venue venue(UnitOfWork work, ClubsRecord club, AdmitMember admitMember) {
        return new Venue(
                CurrentTenant.look(work),
                details(club),
                features(club),
                club.getMinimumAge(),
                club.getMinimumAge() < Ages.ADULT ? ageLimits(club).curfewAt() : null,
                admitMember.isClosed(work, AreaName.CLUB));
    }

    public static ClubSettings settings(UnitOfWork work, URI publicUrl, TextMessages sms) {
        ClubsRecord club = read(work);
        return new ClubSettings(
                details(club),
                features(club),
                new DoorRules(club.getCapacity(), club.getMinimumAge(), club.getDemandsId(), club.getIdleHours()),
                new YouthRules(
                        club.getCurfew(),
                        club.getCurfewAt(),
                        club.getReminderMinutes(),
                        club.getAdmitsChildren(),
                        club.getCurfewExemption()),
                new TrustRules(club.getTrustAge(), club.getLimitCents()),
                new OrderRules(club.getNeedsPhone(), club.getHidesRestricted()),
                new BirthdayRules(
                        club.getBirthdayNeedsId(),
                        club.getBirthdayDrinkId(),
                        club.getBirthdayDrinks(),
                        club.getBirthdayFastLane(),
                        club.getBirthdayAnnouncement(),
                        club.getBirthdayOffer()),
                Links.venue(publicUrl, club.getShortName()),
                work.zone().getId(),
                sms.isSetUp());
    }

    private static VenueDetails details(ClubsRecord club) {
        return new VenueDetails(
                club.getShortName(), club.getAddress(), club.getOpeningHours(), List.of(club.getLanguages()));
    }

    private static Features features(ClubsRecord club) {
        return new Features(
                club.getSelfCheckIn(),
                club.getOrders(),
                club.getCloakroom(),
                club.getTrust(),
                club.getBirthdays(),
                club.getShow(),
                club.getParty(),
                club.getChat());
    }
}
