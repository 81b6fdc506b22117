package de.lokaltreu.server.areas.community.sample;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;
import static de.lokaltreu.server.schema.Tables.MEMBERS;
import static de.lokaltreu.server.schema.Tables.STANDINGS;
import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.AttemptOutcome;
import de.lokaltreu.api.community.CampaignCode;
import de.lokaltreu.api.community.NewApplication;
import de.lokaltreu.api.community.NewCampaignCode;
import de.lokaltreu.api.community.NewInvite;
import de.lokaltreu.api.community.NewSuspension;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.server.areas.community.invites.CampaignCodes;
import de.lokaltreu.server.areas.community.invites.PersonalInvites;
import de.lokaltreu.server.areas.community.joining.JoinCommunity;
import de.lokaltreu.server.areas.community.ranks.Ranks;
import de.lokaltreu.server.areas.community.sanctions.Sanctions;
import de.lokaltreu.server.areas.community.verification.Apply;
import de.lokaltreu.server.areas.community.verification.ReviewApplication;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.Emails;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.events.OrganiseEvents;
import de.lokaltreu.server.schema.tables.records.AccountsRecord;
import de.lokaltreu.server.schema.tables.records.JoinAttemptsRecord;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.impl.DSL;

/** Gives a demo's community eight months of invented members, by the same rules as real ones. They share the owner's password. */
public final class SampleScene {
    private static final List<String> FIRST_NAMES = List.of(
            "Lea", "Jonas", "Mira", "Deniz", "Paula", "Finn", "Aylin", "Jörg", "Nele", "Tarek", "Svenja", "Ole");
    private static final List<String> LAST_NAMES = List.of("Brandt", "Yilmaz", "Köhler", "Nowak");
    private static final List<String> CITIES = List.of("Leipzig", "Halle", "Markkleeberg");
    private static final int MEMBERS_IN_ALL = 44;
    private static final Duration BETWEEN_JOINS = Duration.ofHours(130);
    private static final Duration DAYS_3 = Duration.ofDays(3);

    private final Transactions transactions;
    private final UUID tenantId;
    private final URI publicUrl;
    private final Instant now;
    private final AccountsRecord owner;
    private final Random chance = new Random(3);
    private final List<UUID> verified = new ArrayList<>();

    public SampleScene(Transactions transactions, UUID tenantId, URI publicUrl) {
        this.transactions = transactions;
        this.tenantId = tenantId;
        this.publicUrl = publicUrl;
        this.now = transactions.now();
        this.owner = transactions.fromTenant(
                tenantId,
                work -> work.sql()
                        .fetchSingle(
                                ACCOUNTS, ACCOUNTS.ID.in(DSL.select(MEMBERS.ID).from(MEMBERS))));
    }

    /** Returns the link of an open campaign code. */
    public String fill() {
        Instant founded = now.minus(BETWEEN_JOINS.multipliedBy(MEMBERS_IN_ALL + 1));
        CampaignCode flyer = as(owner.getId(), founded, work -> {
            work.sql()
                    .update(MEMBERS)
                    .set(MEMBERS.JOINED_AT, founded)
                    .set(MEMBERS.DISPLAY_NAME, "Alex Winter")
                    .set(MEMBERS.CONFIRMED_EMAIL, owner.getEmail())
                    .execute();
            work.sql().update(STANDINGS).set(STANDINGS.JOINED_AT, founded).execute();
            return CampaignCodes.make(
                    work, new NewCampaignCode(25, null, 12, "NACHT26", "Flyer im Plattenladen", null), publicUrl);
        });
        for (int number = 0; number < MEMBERS_IN_ALL; number++) {
            grow(number, founded.plus(BETWEEN_JOINS.multipliedBy(number + 1L)), flyer.id());
        }
        Instant evening =
                now.truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(9).plusHours(19));
        UUID event = as(
                verified.get(1),
                now,
                work -> OrganiseEvents.add(
                        work,
                        new EventDetails(
                                "Winterfest im Keller",
                                "Zwei Floors, eigene Platten willkommen.",
                                "Alte Spinnerei, Halle 4",
                                evening,
                                evening.plus(Duration.ofHours(7)))));
        verified.subList(0, 9).forEach(member -> as(member, now, work -> OrganiseEvents.attend(work, event, true)));
        verified.subList(10, 14)
                .forEach(member -> as(member, now, work -> PersonalInvites.make(work, new NewInvite(null, null))));
        addTrouble(verified.get(8));
        return requireNonNull(as(
                        owner.getId(),
                        now,
                        work -> CampaignCodes.make(
                                work,
                                new NewCampaignCode(50, 30, null, "WINTERFEST", "Gäste des Winterfests", event),
                                publicUrl))
                .linkUrl());
    }

    private void grow(int number, Instant moment, UUID flyer) {
        UUID member = join(number, moment, number % 6 == 5 ? flyer : invite(number, moment.minus(Duration.ofDays(1))));
        if (number % 5 == 4 || moment.plus(DAYS_3).isAfter(now)) {
            return;
        }
        UUID application = as(member, moment.plus(DAYS_3), work -> {
            work.sql()
                    .update(MEMBERS)
                    .set(MEMBERS.CITY, CITIES.get(number % CITIES.size()))
                    .set(MEMBERS.ABOUT, "Seit Jahren in der Szene unterwegs, am liebsten hinter dem Mischpult.")
                    .set(MEMBERS.CONFIRMED_EMAIL, Emails.ofAccount(work, member))
                    .set(MEMBERS.LAST_SEEN_AT, number % 3 == 2 ? moment : now)
                    .where(MEMBERS.ID.eq(member))
                    .execute();
            return Apply.run(
                            work,
                            new NewApplication("Ich helfe gern beim Aufbau und möchte zwei Freunde mitbringen.", null))
                    .id();
        });
        if (number < MEMBERS_IN_ALL - 4) {
            boolean approved = number % 11 != 10;
            as(owner.getId(), moment.plus(Duration.ofDays(4)), work -> {
                ReviewApplication.run(
                        work,
                        application,
                        new Review(approved ? ApplicationStatus.APPROVED : ApplicationStatus.REJECTED, null, null));
                if (number < 3) {
                    Ranks.change(
                            work,
                            member,
                            List.of(Rank.MODERATOR, Rank.ORGANIZER, Rank.TRUSTED)
                                    .get(number));
                }
                return member;
            });
            if (approved) {
                verified.add(member);
            }
        }
    }

    /** Now and then its maker also has one that nobody uses. */
    private UUID invite(int number, Instant moment) {
        List<UUID> able = as(
                owner.getId(),
                moment,
                work -> work.sql()
                        .select(STANDINGS.MEMBER_ID)
                        .from(STANDINGS)
                        .where(STANDINGS.CREDITS.gt(2))
                        .orderBy(STANDINGS.JOINED_AT)
                        .fetch(STANDINGS.MEMBER_ID));
        UUID maker = number < 3 ? owner.getId() : able.get(chance.nextInt(able.size()));
        if (number % 4 == 0) {
            as(maker, moment.minus(Duration.ofHours(2)), work -> PersonalInvites.make(work, new NewInvite(null, null)));
        }
        return as(maker, moment, work -> PersonalInvites.make(work, new NewInvite(null, null)))
                .getId();
    }

    private UUID join(int number, Instant moment, UUID inviteId) {
        String name = FIRST_NAMES.get(number % FIRST_NAMES.size()) + " "
                + LAST_NAMES.get((number + number / FIRST_NAMES.size()) % LAST_NAMES.size());
        var newcomer = new SignUp.Newcomer(
                "mitglied" + (number + 1) + "@lokaltreu.example", owner.getPasswordHash(), Optional.empty());
        return transactions.at(moment).fromTenant(tenantId, work -> {
            JoinCommunity.admit(work, inviteId, newcomer, name);
            return work.actorId();
        });
    }

    private void addTrouble(UUID member) {
        as(owner.getId(), now.minus(DAYS_3), work -> {
            Sanctions.suspend(
                    work, member, new NewSuspension("Hat Einladungen in einem öffentlichen Forum angeboten.", null));
            // The address is one that is reserved for documentation.
            for (String guess : List.of("PARTY", "TECHNO", "ABCDEF", "NACHT25", "LEIPZIG")) {
                work.insert(new JoinAttemptsRecord(
                        Ids.next(),
                        tenantId,
                        work.now(),
                        guess,
                        false,
                        "192.0.2.17",
                        "192.0.2.17",
                        "neugierig@lokaltreu.example",
                        "Mozilla/5.0 (Android 15; Mobile) Firefox/140.0",
                        AttemptOutcome.UNKNOWN,
                        false));
            }
            return member;
        });
        as(
                member,
                now.minus(Duration.ofDays(2)),
                work -> Sanctions.appeal(
                        work,
                        Sanctions.suspensionOf(work, work.actorId()),
                        new Statement("Das war ein Missverständnis, der Beitrag ist gelöscht.")));
    }

    private <T> T as(UUID member, Instant moment, Function<UnitOfWork, T> action) {
        return transactions.at(moment).fromTenant(tenantId, work -> {
            work.actAs(Actor.account(member));
            return action.apply(work);
        });
    }
}
