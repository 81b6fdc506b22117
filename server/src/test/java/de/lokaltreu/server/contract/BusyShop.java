package de.lokaltreu.server.contract;

import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.NewCharge;
import de.lokaltreu.api.cashbox.books.NewPayment;
import de.lokaltreu.api.cashbox.dues.DueRoutes;
import de.lokaltreu.api.cashbox.dues.NewDue;
import de.lokaltreu.api.cashbox.players.PlayerChoice;
import de.lokaltreu.api.cashbox.players.PlayerRoutes;
import de.lokaltreu.api.club.birthdays.BirthdayRoutes;
import de.lokaltreu.api.club.birthdays.DrinkClaim;
import de.lokaltreu.api.club.birthdays.NewBooking;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.chat.NewReport;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.door.NewBar;
import de.lokaltreu.api.club.door.TrustChange;
import de.lokaltreu.api.club.door.WalkIns;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.offline.DoorAction;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.orders.Category;
import de.lokaltreu.api.club.orders.OrderRoutes;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.show.NewDraw;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.community.ApplicationStatus;
import de.lokaltreu.api.community.Lifting;
import de.lokaltreu.api.community.NewBlock;
import de.lokaltreu.api.community.NewFlag;
import de.lokaltreu.api.community.NewSeason;
import de.lokaltreu.api.community.OversightRoutes;
import de.lokaltreu.api.community.Rank;
import de.lokaltreu.api.community.Review;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.api.community.VerificationRoutes;
import de.lokaltreu.api.events.Attendance;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.stamps.GivenStamps;
import de.lokaltreu.api.stamps.OfferRoutes;
import de.lokaltreu.api.stamps.OfferSettings;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.testing.TestClub;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestPictures;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import de.lokaltreu.server.testing.TestTeam;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** A shop with something of every kind in it, and one caller of each kind. */
public record BusyShop(TestShop owner, TestDevice device, TestCustomer customer) {
    /** Adds a community with a row in each of its tables. Returns a member who has done a little of everything. */
    TestMember addCommunity(TestServer server) {
        var community = new TestCommunity(server, owner.withAreas(AreaName.STAMPS, AreaName.COMMUNITY));
        TestMember member = community.newcomer("Lea Unverwechselbar");
        UUID application = community.applicationOf(member).id();
        owner.callOn(
                application,
                VerificationRoutes.REVIEW,
                new Review(ApplicationStatus.APPROVED, "Willkommen", "Kenne ich"));
        owner.call(StandingRoutes.START_SEASON, new NewSeason("Sommer", Rank.VERIFIED, 1, LocalDate.of(2900, 1, 1)));
        Instant start = Instant.parse("2900-01-01T20:00:00Z");
        UUID event = owner.call(
                        EventRoutes.CREATE, new EventDetails("Fest", null, null, start, start.plusSeconds(3600)))
                .id();
        member.callOn(event, EventRoutes.ATTEND, new Attendance(true));
        member.invite();
        community.campaign(null, 5);
        owner.callOn(member.accountId(), StandingRoutes.WARN, new Statement("Zu laut"));
        owner.callOn(member.accountId(), StandingRoutes.ADD_NOTE, new Statement("Hat sich entschuldigt"));
        community.suspend(member, "Ein Versehen");
        owner.callOn(member.accountId(), StandingRoutes.LIFT, new Lifting(null));
        owner.call(OversightRoutes.BLOCK, new NewBlock("192.0.2.1", 1));
        owner.call(OversightRoutes.FLAG, new NewFlag(member.email(), null));
        server.finishTasks();
        return member;
    }

    /** Adds a club and a cash box with rows in their tables, in which the member has had a night and a fine. */
    void addClubAndTeam(TestServer server, TestMember guest) {
        TestClub club = TestClub.of(
                server, owner.withAreas(AreaName.STAMPS, AreaName.COMMUNITY, AreaName.CLUB, AreaName.CASHBOX));
        var picture = new Binary("image/png", TestPictures.png(16, 16));
        Product wine = club.product("Winzersekt", Category.WINE, 450);
        owner.callOn(wine.id(), OrderRoutes.SET_PICTURE, picture);
        club.withBirthdayDrink(wine).verify(guest, club.today().minusYears(24));
        club.ring(guest);
        club.door().callOn(guest.accountId(), DoorRoutes.TRUST, new TrustChange(true));
        club.door().call(DoorRoutes.COUNT, new WalkIns(2));
        club.checkIn(guest);
        guest.call(GuestRoutes.SET_PHOTO, picture);
        guest.call(BirthdayRoutes.CLAIM_DRINK, new DrinkClaim("3"));
        guest.call(BirthdayRoutes.ASK, new NewBooking(club.today().plusDays(2), 6, "Am Fenster"));
        owner.call(CloakroomRoutes.TAKE_IN, new NewItem("Roter Mantel", null, guest.accountId()));
        TestClub.joinParty(guest);
        owner.call(ShowRoutes.DRAW, new NewDraw(1, null, wine.id(), null));
        owner.callOn(
                TestClub.write(guest, TestClub.befriend(guest, owner), "Bis gleich")
                        .id(),
                ChatRoutes.REPORT,
                new NewReport(null));
        var team = new TestTeam(server, owner);
        team.load(TestTeam.file("kader.csv", "Name;Saldo\nTorwart;-5"));
        UUID player = guest.call(
                        PlayerRoutes.CLAIM,
                        new PlayerChoice(team.players().get(0).id()))
                .id();
        guest.call(
                BookRoutes.CHARGE,
                new NewCharge(
                        List.of(player),
                        team.price(EntryKind.FINE, "Eigentor", 100).id(),
                        null,
                        null,
                        null,
                        null,
                        null));
        guest.call(BookRoutes.PAY, NewPayment.of(player, 100));
        owner.call(DueRoutes.ADD, new NewDue("Saison", 100, null, List.of(player), null));
        club.door().callOn(guest.accountId(), DoorRoutes.BAR_GUEST, new NewBar("Verwechselt", null));
        club.door()
                .call(
                        OfflineRoutes.REPORT_DOOR_ACTION,
                        new DoorAction(
                                UUID.randomUUID(),
                                server.clock().instant(),
                                DoorAction.DoorActionKind.CHECK_IN,
                                guest.accountId(),
                                null,
                                null));
        server.finishTasks();
    }

    static BusyShop withAllAreasOn(TestServer server) {
        BusyShop shop = on(server);
        shop.addClubAndTeam(server, shop.addCommunity(server));
        return shop;
    }

    public static BusyShop on(TestServer server) {
        TestShop owner = server.shop().withCampaign(3, "Ein Kaffee");
        owner.call(TenantRoutes.SET_LOGO, new Binary("image/png", TestPictures.png(16, 16)));
        TestDevice device = owner.pairDevice("Tresen");
        TestCustomer customer = owner.customerWith(7);
        customer.claim(device.stampCode());
        device.redeem(customer.rewardCode().redeemToken());
        customer.rewardCode();
        customer.recoveryCode();
        owner.withReferrals().call(OfferRoutes.CHANGE, new OfferSettings("Angebot", null, null, null, true));
        server.customer().tryClaim(owner.stampCode(1), customer.referralCode());
        server.customer().recover(owner.handOverCode(customer.shown()));
        device.refusal(
                ShownCardRoutes.GIVE,
                GivenStamps.to(customer.shown(), 2, null)
                        .waitingSince(server.clock().instant()));
        owner.blank();
        owner.call(AuditRoutes.EXPORT);
        server.finishTasks();
        return new BusyShop(owner, device, customer);
    }
}
