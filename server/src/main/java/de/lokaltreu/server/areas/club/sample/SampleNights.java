package de.lokaltreu.server.areas.club.sample;

import static de.lokaltreu.server.schema.Tables.ACCOUNTS;

import de.lokaltreu.api.club.birthdays.NewBooking;
import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.door.CheckIn;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.door.Verification;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.NewOrder;
import de.lokaltreu.api.club.orders.OrderStatus;
import de.lokaltreu.api.club.orders.PaymentWish;
import de.lokaltreu.api.club.orders.ProductDetails;
import de.lokaltreu.api.club.settings.BirthdayRules;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.DoorRules;
import de.lokaltreu.api.club.settings.VenueDetails;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.areas.club.birthdays.Bookings;
import de.lokaltreu.server.areas.club.calendar.CurrentNight;
import de.lokaltreu.server.areas.club.cloakroom.Cloakroom;
import de.lokaltreu.server.areas.club.door.AssessGuest;
import de.lokaltreu.server.areas.club.door.BarGuest;
import de.lokaltreu.server.areas.club.door.CheckIns;
import de.lokaltreu.server.areas.club.door.CheckOuts;
import de.lokaltreu.server.areas.club.guestpage.GuestEndpoints;
import de.lokaltreu.server.areas.club.guests.HeadCount;
import de.lokaltreu.server.areas.club.guests.JoinClub;
import de.lokaltreu.server.areas.club.orders.OrderSteps;
import de.lokaltreu.server.areas.club.orders.PlaceOrder;
import de.lokaltreu.server.areas.club.orders.Products;
import de.lokaltreu.server.areas.club.settings.ChangeSettings;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.Actor;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.events.OrganiseEvents;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.schema.tables.records.AccountsRecord;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives a demo's club three past nights and one under way, by the same rules as real ones. Its guests share the owner's password. */
public final class SampleNights {

    private static final List<String> NAMES = List.of(
            "Lea", "Jonas", "Mira", "Deniz", "Paula", "Finn", "Aylin", "Jörg", "Nele", "Tarek", "Svenja", "Ole");
    private static final List<String> COATS =
            List.of("Schwarze Lederjacke", "Grüner Parka", "Rucksack", "Roter Mantel");
    private static final List<ProductDetails> MENU = List.of(
            product("Sekt", Category.WINE, 450),
            product("Pils 0,33 l", Category.BEER, 400),
            product("Gin Tonic", Category.SPIRITS, 950),
            product("Mate", Category.SOFTDRINKS, 380),
            product("Wasser", Category.SOFTDRINKS, 250),
            product("Moscow Mule", Category.SPIRITS, 1050),
            product("Laugenbrezel", Category.FOOD, 300));
    private static final int GUESTS = 36;

    private final Transactions transactions;
    private final UUID tenantId;
    private final AccountsRecord owner;
    private final Random chance = new Random(7);
    private final List<UUID> products = new ArrayList<>();
    private final List<UUID> guests = new ArrayList<>();

    public SampleNights(Transactions transactions, UUID tenantId) {
        this.transactions = transactions;
        this.tenantId = tenantId;
        this.owner = transactions.fromTenant(
                tenantId, work -> work.sql().fetchSingle(ACCOUNTS, ACCOUNTS.ID.in(Members.adminIds(work))));
    }

    /** Returns the club's page. The first guest is inside on their birthday, and the second is outside. */
    public String fill(URI publicUrl) {
        Instant now = transactions.now();
        Night tonight = transactions.fromTenant(tenantId, CurrentNight::of);
        Instant opened = now.minus(Duration.ofDays(30));
        asOwner(opened, this::furnish);
        for (int number = 0; number < GUESTS; number++) {
            join(number, opened, tonight.date());
        }
        for (int weeks = 3; weeks > 0; weeks--) {
            pastNight(
                    new Night(tonight.date().minusWeeks(weeks), tonight.zone()), guests.subList(0, GUESTS - 5 * weeks));
        }
        presentNight(Collections.max(List.of(tonight.start(), now.minus(Duration.ofHours(2)))), now);
        asOwner(now, work -> {
            BarGuest.bar(work, guests.get(GUESTS - 1), new NewBar("Streit an der Bar", now.plus(Duration.ofDays(30))));
            Instant evening = new Night(tonight.date().plusDays(8), tonight.zone()).at(LocalTime.of(22, 0));
            OrganiseEvents.add(
                    work,
                    new EventDetails(
                            "Ü25-Nacht",
                            "Die Platten von damals.",
                            null,
                            evening,
                            evening.plus(Duration.ofHours(7)),
                            25,
                            null));
        });
        as(
                guests.get(0),
                now,
                work -> Bookings.ask(
                        work, new NewBooking(tonight.date().plusDays(2), 8, "Gern einen Tisch nahe der Tanzfläche.")));
        return Links.venue(
                publicUrl, transactions.fromTenant(tenantId, CurrentClub::read).getShortName());
    }

    private void furnish(UnitOfWork work) {
        MENU.forEach(details -> products.add(Products.add(work, details).id()));
        ChangeSettings.run(
                work,
                new ClubSettingsChange(
                        new VenueDetails(
                                CurrentClub.read(work).getShortName(),
                                "Hafenstraße 7, 04179 Leipzig",
                                "Freitag und Samstag ab 22 Uhr",
                                List.of("de", "en")),
                        null,
                        new DoorRules(120, 16, false, 6),
                        null,
                        null,
                        null,
                        new BirthdayRules(
                                true,
                                products.get(0),
                                1,
                                true,
                                true,
                                "Feiern Sie bei uns: ein Tisch für bis zu zehn Gäste und eine Flasche Sekt für 49 €.")));
    }

    private void join(int number, Instant moment, LocalDate tonight) {
        LocalDate born = number == 0
                ? tonight.minusYears(24)
                : tonight.minusYears(number % 3 == 2 ? 19 : 22 + number % 13).minusDays(20 + 9L * number);
        var newcomer = new SignUp.Newcomer(
                "gast" + (number + 1) + "@lokaltreu.example", owner.getPasswordHash(), Optional.empty());
        UUID id = transactions.at(moment).fromTenant(tenantId, work -> {
            JoinClub.admit(
                    work,
                    newcomer,
                    NAMES.get(number % NAMES.size()) + " " + "BKN".charAt(number / NAMES.size()) + ".",
                    born);
            GuestEndpoints.choose(work, new Preferences("de", true, true));
            return work.actorId();
        });
        guests.add(id);
        if (isVerified(id)) {
            asOwner(moment, work -> {
                // From the numbers that the Bundesnetzagentur keeps free for films.
                AssessGuest.verify(work, id, new Verification(born, "0171 39200" + (10 + number)));
                AssessGuest.trust(work, id, number % 4 == 0);
            });
        }
    }

    private boolean isVerified(UUID guest) {
        return guests.indexOf(guest) % 4 != 1;
    }

    private void pastNight(Night night, List<UUID> coming) {
        Instant doorsOpen = night.at(LocalTime.of(22, 0));
        asOwner(doorsOpen.plusSeconds(3600), work -> HeadCount.count(work, new WalkIns(14)));
        for (UUID guest : coming) {
            Instant arrival = doorsOpen.plusSeconds(chance.nextInt(3 * 3600));
            asOwner(arrival, work -> CheckIns.atDoor(work, CheckIn.byName(guest)));
            order(guest, arrival.plusSeconds(600), 3);
            asOwner(arrival.plusSeconds(7200L + chance.nextInt(3 * 3600)), work -> CheckOuts.run(work, guest));
        }
        asOwner(doorsOpen.plusSeconds(6 * 3600), work -> HeadCount.count(work, new WalkIns(-14)));
    }

    private void presentNight(Instant from, Instant now) {
        List<UUID> inside = Stream.concat(Stream.of(guests.get(0)), guests.subList(8, GUESTS - 2).stream())
                .toList();
        Duration between = Duration.between(from, now).dividedBy(inside.size());
        for (int place = 0; place < inside.size(); place++) {
            UUID guest = inside.get(place);
            Instant arrival = from.plusMillis(between.toMillis() * place);
            String coat = COATS.get(place % COATS.size());
            asOwner(arrival, work -> {
                CheckIns.atDoor(work, CheckIn.byName(guest));
                Cloakroom.takeIn(work, new NewItem(coat, null, guest));
            });
            order(guest, arrival, Math.min(3, (inside.size() - 1 - place) / 2));
        }
        asOwner(now, work -> HeadCount.count(work, new WalkIns(9)));
    }

    private void order(UUID guest, Instant moment, int steps) {
        UUID product = products.get(isVerified(guest) ? chance.nextInt(products.size()) : 1);
        var wanted = new NewOrder(
                List.of(new NewOrder.Item(product, 1 + chance.nextInt(3))),
                chance.nextBoolean() ? null : String.valueOf(1 + chance.nextInt(12)),
                chance.nextBoolean() ? PaymentWish.CASH : PaymentWish.CARD,
                null,
                null,
                null);
        UUID id = transactions.at(moment).fromTenant(tenantId, work -> {
            work.actAs(Actor.account(guest));
            return PlaceOrder.run(work, wanted, club -> false).id();
        });
        asOwner(
                Collections.min(List.of(moment.plusSeconds(90L + chance.nextInt(240)), transactions.now())),
                work -> Stream.of(OrderStatus.PREPARING, OrderStatus.READY, OrderStatus.SERVED)
                        .limit(steps)
                        .forEach(next -> OrderSteps.advance(work, id, next)));
    }

    private void asOwner(Instant moment, Consumer<UnitOfWork> action) {
        as(owner.getId(), moment, action);
    }

    private void as(UUID account, Instant moment, Consumer<UnitOfWork> action) {
        transactions.at(moment).inTenant(tenantId, work -> {
            work.actAs(Actor.account(account));
            action.accept(work);
        });
    }

    private static ProductDetails product(String name, Category category, int priceCents) {
        return new ProductDetails(name, category, priceCents, null, null, null, null);
    }
}
