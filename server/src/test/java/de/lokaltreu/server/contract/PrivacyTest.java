package de.lokaltreu.server.contract;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.community.Rule;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.privacy.AccountErasure;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.stamps.Activity;
import de.lokaltreu.api.stamps.ActivityKind;
import de.lokaltreu.api.stamps.CardData;
import de.lokaltreu.api.stamps.CardPrivacyRoutes;
import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.ReportRow;
import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampError;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.tenants.NewTenant;
import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.server.testing.LiveListener;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestCommunity;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestDevice;
import de.lokaltreu.server.testing.TestMember;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Erasures are checked against every table, so that a later one cannot be forgotten. */
class PrivacyTest {
    @AutoClose
    final TestServer server = TestServer.start(options -> options.registration(RegistrationMode.SETUP));

    private final BusyShop shop = BusyShop.on(server);
    private final TestShop owner = shop.owner();

    private List<String> tablesWith(Object trace) {
        server.finishTasks();
        return new Tables(server.sql())
                .content().entrySet().stream()
                        .filter(table -> table.getValue().toString().contains(trace.toString()))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    @Test
    void aCustomerDownloadsAndErasesTheCardInEveryBrowserAndTheFiguresStay() {
        TestCustomer customer = shop.customer();
        TestCustomer secondPhone = owner.customerWith(1);
        UUID absorbed = secondPhone.call(CardPrivacyRoutes.EXPORT_OWN).id();
        secondPhone.recover(customer.recoveryCode());
        ReportRow figures = owner.today();
        CardData data = customer.call(CardPrivacyRoutes.EXPORT_OWN);
        assertThat(data.browsers()).isEqualTo(3);
        assertThat(data.handedOverAt()).hasSize(1);
        assertThat(data.activity())
                .extracting(Activity::kind)
                .contains(ActivityKind.VISIT, ActivityKind.REDEMPTION, ActivityKind.REFERRAL_BONUS);
        assertThat(data.auditEntries()).extracting(AuditEntry::actorId).containsOnly(data.id(), absorbed);

        customer.call(CardPrivacyRoutes.ERASE_OWN);

        assertThat(customer.cookies()).isEmpty();
        assertThat(secondPhone.refusal(CardRoutes.CURRENT)).isEqualTo(StampError.CARD_REQUIRED);
        assertThat(tablesWith(data.id())).containsExactly("audit_entries");
        assertThat(tablesWith(absorbed)).containsExactly("audit_entries");
        assertThat(owner.today()).isEqualTo(figures);
    }

    @Test
    void theOwnerDoesBothFromTheCardsCode() {
        var code = new RecoveryCode(shop.customer().recoveryCode());

        assertThat(owner.call(CardPrivacyRoutes.EXPORT, code).card())
                .isEqualTo(shop.customer().card());
        assertThat(owner.alerts().get(0).kind()).isEqualTo("PERSONAL_DATA_EXPORTED");
        Tenant other = owner.call(TenantRoutes.ADD, new NewTenant(null, null));
        assertThat(owner.send(Request.to(CardPrivacyRoutes.ERASE, code).header(Headers.TENANT_ID, other.id()))
                        .error())
                .isEqualTo(StampError.RECOVERY_CODE_INVALID);
        owner.call(CardPrivacyRoutes.ERASE, code);

        assertThat(owner.refusal(CardPrivacyRoutes.EXPORT, code)).isEqualTo(StampError.RECOVERY_CODE_INVALID);
    }

    @Test
    void anErasedDeviceLeavesNoNameAndItsOpenCodeIsVoid() {
        TestDevice device = owner.pairDevice("Annas Tablet");
        UUID id = device.id();
        shop.customer().claim(device.stampCode());
        StampCode open = device.stampCode();
        assertThat(owner.callOn(id, PrivacyRoutes.EXPORT_DEVICE).auditEntries())
                .extracting(AuditEntry::action)
                .containsExactly("device.register", "stamp.token.issued", "stamp.token.issued");

        owner.callOn(id, PrivacyRoutes.ERASE_DEVICE);

        assertThat(device.refusal(DeviceRoutes.CURRENT)).isEqualTo(CoreError.DEVICE_UNKNOWN);
        assertThat(shop.customer().tryClaim(open.qrToken()).error()).isEqualTo(CoreError.TOKEN_INVALID);
        assertThat(tablesWith("Anna")).isEmpty();
        assertThat(tablesWith(id)).containsExactly("audit_entries", "stamp_codes");
    }

    @Test
    void aMemberDownloadsEverythingAndErasesItAndTheirGuestMovesUpTheTree() {
        TestMember member = shop.addCommunity(server);
        shop.addClubAndTeam(server, member);
        var community = new TestCommunity(server, owner);
        community.with(Rule.INVITES_PER_HOUR, 5);
        TestMember guest = community.join(member.invite().code(), "Gast");
        String open = member.invite().code();

        Reply download = member.send(Request.to(PrivacyRoutes.EXPORT_ACCOUNT));
        assertThat(download.text())
                .contains(
                        "Lea Unverwechselbar",
                        "Leipzig",
                        "Ich möchte Freunde mitbringen.",
                        "Kenne ich",
                        "Ein Versehen",
                        "Zu laut",
                        "Hat sich entschuldigt",
                        "Sommer",
                        "+491713920042",
                        "Winzersekt",
                        "Eigentor",
                        "Roter Mantel",
                        "Am Fenster",
                        "Verwechselt",
                        "Fest",
                        open,
                        "127.0.0.1")
                .doesNotContain(guest.email(), owner.email());
        member.call(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure(TestMember.PASSWORD));

        assertThat(tablesWith(member.accountId())).containsExactly("audit_entries");
        assertThat(tablesWith(member.email())).isEmpty();
        assertThat(tablesWith("3920042")).isEmpty();
        assertThat(tablesWith("Unverwechselbar")).isEmpty();
        assertThat(community.tryJoin(open).error()).isEqualTo(CoreError.INVITE_INVALID);
        assertThat(owner.callOn(guest.accountId(), StandingRoutes.MEMBER_FILE).ancestors())
                .extracting(Person::id)
                .containsExactly(owner.accountId());
    }

    @Test
    void aMemberWhoLeavesKeepsTheAccountAndWhatRestrainsItAlone() {
        TestMember member = shop.addCommunity(server);
        assertThat(owner.refusal(MemberRoutes.LEAVE)).isEqualTo(CoreError.OWNER_CANNOT_LEAVE);

        try (LiveListener page = member.listen()) {
            page.awaitEvent(CoreLiveEvent.READY);
            member.call(MemberRoutes.LEAVE);
            assertThat(page.awaitClosed()).isEqualTo(CoreError.FORBIDDEN);
        }

        assertThat(member.call(AccountRoutes.ME).tenants()).isEmpty();
        assertThat(tablesWith(member.accountId()))
                .containsExactlyInAnyOrder("accounts", "audit_entries", "sessions", "restraints", "restraint_accounts");
        assertThat(tablesWith("Unverwechselbar")).isEmpty();
    }

    @Test
    void anOwnersErasureTakesTheShopAlongAndLetsTheServerBeSetUpAgain() {
        shop.addClubAndTeam(server, shop.addCommunity(server));
        assertThat(owner.call(PrivacyRoutes.EXPORT_ACCOUNT).account().email()).isEqualTo(owner.email());
        assertThat(owner.refusal(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure("falsch")))
                .isEqualTo(CoreError.WRONG_PASSWORD);
        server.finishTasks();

        owner.call(PrivacyRoutes.ERASE_ACCOUNT, new AccountErasure(TestShop.PASSWORD));

        assertThat(tablesWith(owner.id())).isSubsetOf("audit_entries", "audit_seals", "plan_changes", "tenants");
        assertThat(tablesWith(owner.email())).isEmpty();
        assertThat(tablesWith("Salon Sonne")).isEmpty();
        assertThat(shop.customer().refusal(CardRoutes.CURRENT)).isEqualTo(StampError.CARD_REQUIRED);
        assertThat(server.shop().customerWith(1).state().currentStamps()).isOne();
    }
}
