package de.lokaltreu.acceptance.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import de.lokaltreu.acceptance.client.AppRoutes;
import de.lokaltreu.api.wire.Route;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Runs flows of the other window tests under {@link BadConditions}, and fails if an app names a changing route that none
 * of its flows has sent. For a new action, add it to a flow, and the flow to a list here. A flow is a test's class and
 * the beginning of its name. {@code -Dlokaltreu.flows=REGEX} runs only some.
 */
@Tag("slow")
class EveryDesktopActionTest {
    private static final List<String> OWNER_FLOWS = List.of(
            "AccountTest#addressAndPassword",
            "AccountTest#theAccountIsDownloaded",
            "AreasTest#theWizardSetsUp",
            "AreasTest#anAreaThatIsOff",
            "AttentionTest#theMailbox",
            "AttentionTest#aHeldCleanUp",
            "CampaignTest#newTerms",
            "CampaignTest#nameColour",
            "CardRulesInAppTest#rulesShow",
            "CardRulesInAppTest#theCardGets",
            "CardRulesInAppTest#aCardIsFound",
            "CardsTest#aLostCard",
            "CardsTest#theOwnerDecides",
            "ClubNightTest#aGuestIsChecked",
            "ClubNightTest#aProductIsAdded",
            "ClubNightTest#aProductIsRepriced",
            "ClubNightTest#passesAreScanned",
            "ClubNightTest#coatsGoIn",
            "ClubNightTest#mistakesAre",
            "ClubNightTest#aBirthday",
            "ClubSetUpTest#theWizardSetsUp",
            "ClubSetUpTest#aGroupNeeds",
            "ClubShowTest#anAdminRuns",
            "CounterTest#theOwnerGives",
            "DevicesTest#lockingUnlocking",
            "DevicesTest#theOwnerSets",
            "FormerMembersTest#aRemoval",
            "ModeratingTest#anApplication",
            "ModeratingTest#aMembersRank",
            "ModeratingTest#aWarning",
            "ModeratingTest#theTree",
            "ModeratingTest#invitesAnd",
            "ModeratingTest#guessing",
            "ModeratingTest#anEvent",
            "PlanTest#theBanner",
            "PrivacyTest#theOverviewAsks",
            "PrivacyTest#aCardIs",
            "PrivacyTest#aDeletedDevice",
            "PrivacyTest#theLogIsExported",
            "PromotionTest#theOffer",
            "PromotionTest#referrals",
            "ReportsTest#aRedemption",
            "SeasonsEndTest#anUnknownTable",
            "SeasonsEndTest#aNameIsAssigned",
            "ShopPcTest#theWizardTests",
            "ShopPcTest#theOverviewStays",
            "TreasurerTest#aSeason",
            "TreasurerTest#theTeamsOwnMoney",
            "TreasurerTest#aStoredBalance",
            "TreasurerTest#aPlayerIsLinked",
            "TreasurerTest#aTeamIsArchived",
            "TreasurerTest#aSetUpGoesOn",
            "TreasurerTest#aPriceADue",
            "OwnWalletAccountsTest#anOwnerLoads",
            "WizardTest#thePreview");
    private static final List<String> KIOSK_FLOWS = List.of(
            "CloakroomTest#aTicketHandsOut",
            "DjTest#theDjRuns",
            "DoorTest#aGuestWithADeadPhone",
            "DoorTest#aChildNeeds",
            "DoorTest#aBirthday",
            "DoorTest#aCompanionsMissing",
            "WithoutServerTest#aConflictIsSettled",
            "DoorTest#walkInsCount",
            "OrdersTest#theBarHears",
            "OrdersTest#aWaiterOrders",
            "PairingTest#aLinkNames",
            "RedeemRewardTest#theShortCodeCanBeTapped",
            "RulesAtKioskTest#staffChoose");

    @TestFactory
    Stream<DynamicTest> eachActionOfTheOwnersAppHappensOnce() {
        return drills("owner", OWNER_FLOWS, "de.lokaltreu.admin");
    }

    @TestFactory
    Stream<DynamicTest> eachActionOfTheKioskHappensOnce() {
        return drills("kiosk", KIOSK_FLOWS, "de.lokaltreu.kiosk");
    }

    private static Stream<DynamicTest> drills(String testPackage, List<String> flows, String appPackage) {
        Set<Route<?, ?>> covered = new HashSet<>();
        String only = System.getProperty("lokaltreu.flows");
        Stream<DynamicTest> drills = flows.stream()
                .filter(flow -> only == null || flow.matches("(" + only + ").*"))
                .map(flow -> dynamicTest(flow, () -> covered.addAll(drill(find(testPackage, flow)))));
        DynamicTest coverage = dynamicTest("no changing route is left out", () -> {
            Set<Route<?, ?>> named = new HashSet<>(AppRoutes.usedIn(appPackage));
            assertThat(named).isNotEmpty();
            named.addAll(AppRoutes.usedIn("de.lokaltreu.desktop"));
            named.removeAll(covered);
            assertThat(named).as("routes whose answer no flow has lost").isEmpty();
        });
        return only == null ? Stream.concat(drills, Stream.of(coverage)) : drills;
    }

    /** Gives the routes whose answers were lost. */
    private static Set<Route<?, ?>> drill(Method flow) throws Throwable {
        var outcome = new SummaryGeneratingListener();
        try (BadConditions conditions = BadConditions.begin()) {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectMethod(flow.getDeclaringClass(), flow))
                                    .build(),
                            outcome);
            if (outcome.getSummary().getTotalFailureCount() > 0) {
                throw outcome.getSummary().getFailures().get(0).getException();
            }
            assertThat(outcome.getSummary().getTestsSucceededCount()).isEqualTo(1);
            assertThat(conditions.cutter.routesNotRepeated())
                    .as("changes that did not come again with their key")
                    .isEmpty();
            return conditions.cutter.routesCut();
        }
    }

    /** By name, since the tests are private to their packages. */
    private static Method find(String testPackage, String flow) throws ClassNotFoundException {
        String[] parts = flow.split("#", 2);
        return Stream.of(Class.forName("de.lokaltreu.acceptance." + testPackage + "." + parts[0])
                        .getDeclaredMethods())
                .filter(method -> method.getName().startsWith(parts[1]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no test " + flow));
    }
}
