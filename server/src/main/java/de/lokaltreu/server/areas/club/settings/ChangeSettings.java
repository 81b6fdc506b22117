package de.lokaltreu.server.areas.club.settings;

import static de.lokaltreu.server.schema.Tables.CLUBS;
import static de.lokaltreu.server.schema.Tables.CLUB_PRODUCTS;

import de.lokaltreu.api.club.ClubAuditAction;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.CurfewExemption;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.club.settings.OrderRules;
import de.lokaltreu.api.club.settings.TrustRules;
import de.lokaltreu.api.club.settings.VenueDetails;
import de.lokaltreu.api.club.settings.YouthRules;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.time.LocalTime;
import java.util.Optional;

/** Changes those parts of a club's settings that are given. */
public final class ChangeSettings {

    private final UnitOfWork work;
    private final ClubsRecord changed = new ClubsRecord();

    private ChangeSettings(UnitOfWork work) {
        this.work = work;
    }

    public static void run(UnitOfWork work, ClubSettingsChange change) {
        work.locks().tenantShared();
        var parts = new ChangeSettings(work);
        Optional.ofNullable(change.venue()).ifPresent(parts::venue);
        Optional.ofNullable(change.features()).ifPresent(parts::features);
        Optional.ofNullable(change.door()).ifPresent(parts::door);
        Optional.ofNullable(change.youth()).ifPresent(parts::youth);
        Optional.ofNullable(change.trust()).ifPresent(parts::trust);
        Optional.ofNullable(change.orders()).ifPresent(parts::orders);
        Optional.ofNullable(change.birthdays()).ifPresent(parts::birthdays);
        if (parts.changed.changed()) {
            work.sql().update(CLUBS).set(parts.changed).execute();
            work.audit(ClubAuditAction.CLUB_SETTINGS_CHANGED, null);
            work.afterCommit().announce(Topic.everyoneOf(work.tenantId()), CoreLiveEvent.TENANT_CHANGED, null);
        }
    }

    private void venue(VenueDetails venue) {
        if (venue.languages().isEmpty()) {
            throw Refusal.invalid("languages", Expectation.REQUIRED);
        }
        ShortNames.requireFree(work, venue.shortName());
        changed.setShortName(venue.shortName());
        changed.setAddress(TypedText.orNull(venue.address()));
        changed.setOpeningHours(TypedText.orNull(venue.openingHours()));
        changed.setLanguages(venue.languages().stream().distinct().toArray(String[]::new));
    }

    private void features(Features features) {
        changed.setSelfCheckIn(features.selfCheckIn());
        changed.setOrders(features.orders());
        changed.setCloakroom(features.cloakroom());
        changed.setTrust(features.trust());
        changed.setBirthdays(features.birthdays());
        changed.setShow(features.show());
        changed.setParty(features.party());
        changed.setChat(features.chat());
    }

    private void door(DoorRules door) {
        if (!DoorRules.MINIMUM_AGES.contains(door.minimumAge())) {
            throw Refusal.invalid("minimumAge", "must be one of " + DoorRules.MINIMUM_AGES);
        }
        changed.setCapacity(door.capacity());
        changed.setMinimumAge(door.minimumAge());
        changed.setDemandsId(door.demandsId());
        changed.setIdleHours(door.idleHours());
    }

    private void youth(YouthRules youth) {
        boolean late = YouthRules.needsExemption(youth.curfew(), LocalTime.parse(youth.curfewAt()));
        CurfewExemption exemption = late ? youth.exemption() : null;
        if (late && exemption == null && !isStoredWithoutExemption(youth)) {
            throw Refusal.invalid(
                    "exemption",
                    "must name the exception that applies, since JuSchG §§ 4 and 5 let minors stay alone only until midnight");
        }
        changed.setCurfewExemption(exemption);
        changed.setCurfew(youth.curfew());
        changed.setCurfewAt(youth.curfewAt());
        changed.setReminderMinutes(youth.reminderMinutes());
        changed.setAdmitsChildren(youth.admitsChildren());
    }

    /** Such a curfew has no effect, and must not stand in the way of a change to other settings. */
    private boolean isStoredWithoutExemption(YouthRules youth) {
        return work.sql()
                .fetchExists(
                        CLUBS,
                        CLUBS.CURFEW.eq(youth.curfew()),
                        CLUBS.CURFEW_AT.eq(youth.curfewAt()),
                        CLUBS.CURFEW_EXEMPTION.isNull());
    }

    private void trust(TrustRules trust) {
        changed.setTrustAge(trust.minimumAge());
        changed.setLimitCents(trust.limitCents());
    }

    private void orders(OrderRules orders) {
        changed.setNeedsPhone(orders.needsPhone());
        changed.setHidesRestricted(orders.hidesRestricted());
    }

    private void birthdays(BirthdayRules birthdays) {
        if (birthdays.drinkId() != null
                && work.sql()
                        .selectOne()
                        .from(CLUB_PRODUCTS)
                        .where(CLUB_PRODUCTS.ID.eq(birthdays.drinkId()))
                        .forKeyShare()
                        .fetch()
                        .isEmpty()) {
            throw Refusal.invalid("drinkId", "must be one of the club's products");
        }
        changed.setBirthdayNeedsId(birthdays.needsVerifiedAge());
        changed.setBirthdayDrinkId(birthdays.drinkId());
        changed.setBirthdayDrinks(birthdays.drinks());
        changed.setBirthdayFastLane(birthdays.fastLane());
        changed.setBirthdayAnnouncement(birthdays.announcement());
        changed.setBirthdayOffer(TypedText.orNull(birthdays.offer()));
    }
}
