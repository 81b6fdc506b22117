package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Runs flows of the other browser tests in a {@link LostAnswerDrill}, and fails if the app's code names a changing route
 * that none of them has sent. For a new action, add it to a flow, and the flow to this list.
 * {@code -Dlokaltreu.flows=REGEX} runs only some classes.
 */
@Tag("slow")
class EveryBrowserActionTest {
    private static final List<List<MethodSelector>> FLOWS = List.of(
            flows(TeamSeasonTest.class, "aSeason", "roundsTransfersRolesAndASecondTeam", "duesAndPlayersAreKept"),
            flows(TeamSlipsPageTest.class, "aDebtor", "aRound"),
            flows(WaitersPageTest.class, "theOwnerPairsAWaiterWhoTakesAndServesOrders"),
            flows(GuestsPageTest.class, "aGuestJoins", "aMinorIsSent"),
            flows(GuestsScreensTest.class, "aGuestCompletes", "aGuestChecksIn", "aBirthday", "noticesArePushed"),
            flows(
                    GuestsShowAndChatTest.class,
                    "theShow",
                    "aRequestIsSent",
                    "friendsMake",
                    "aFriendIsBrought",
                    "picturesAreChecked"),
            flows(MembersPageTest.class, "fromAnInvite", "anOrganizer", "aSuspended", "aWarned", "withoutMail"),
            flows(MembersAccountTest.class, "aMemberChanges", "aForgottenPassword"),
            flows(OwnersPageTest.class, "fromTheSetUpLink"),
            flows(CounterPageTest.class, "aBrowserPairs"),
            flows(ShownCardPagesTest.class, "aCardIsShown", "theOwnerPrints", "theCounterMakes"),
            flows(CardRulesPagesTest.class, "aCustomerSees", "theCounterOffers", "theOwnerSets", "theOwnerCorrects"),
            flows(RemovalPageTest.class, "aRemovalOffers"),
            flows(ImprintPageTest.class, "anOwnerWithOnlyABrowser"),
            flows(RewardPageTest.class, "aRedeemedCode"),
            flows(RecoveryPageTest.class, "twoCardsMerge"),
            flows(ReferralPageTest.class, "aReferralWorks"),
            flows(PrivacyPageTest.class, "erasingAsksFirst"),
            flows(MovingPageTest.class, "cardsFollow"));

    /** A path, with the name of the call if it is that call's first argument. */
    private static final Pattern PATH_IN_CODE = Pattern.compile("(?:(\\w+)(?:<[^(]*>)?\\(\\s*)?\"(/v1/[^\"]+)\"");

    private static final Set<String> READING_CALLS = Set.of("get", "file", "picture");

    /** A counter keeps these when their answer is lost, and repeats them under an id of their own. */
    private static final String KEPT_BY_THE_COUNTER = "/v1/stamps/give";

    /** These set a state, so a repetition needs no key. {@code MoveTest} and {@code WalletAccountsTest} send them twice. */
    private static final Set<String> SAME_WHEN_REPEATED = Set.of("/v1/moves/complete", "/v1/cards/current/passes");

    private static final Set<String> CHANGING_NOTHING = Set.of(
            "/v1/live",
            "/v1/admins/login",
            "/v1/cards/look-up",
            "/v1/cards/sheets",
            "/v1/community/check",
            "/v1/cashbox/report",
            "/v1/cashbox/players/{id}/statement");

    @TestFactory
    Stream<DynamicTest> everyActionHappensOnceThoughItsAnswerIsLostAndItIsTappedTwice() {
        Set<String> retried = new TreeSet<>();
        String only = System.getProperty("lokaltreu.flows");
        Stream<DynamicTest> drills = FLOWS.stream()
                .filter(flows -> only == null
                        || flows.get(0).getJavaClass().getSimpleName().matches("(" + only + ").*"))
                .map(flows -> DynamicTest.dynamicTest(flows.get(0).getClassName(), () -> drill(flows, retried)));
        DynamicTest coverage = DynamicTest.dynamicTest(
                "no changing route is left out",
                () -> assertThat(changingRoutes())
                        .hasSizeGreaterThan(80)
                        .filteredOn(route -> retried.stream().noneMatch(each -> each.endsWith(route)))
                        .as("routes whose answer no flow has lost")
                        .isEmpty());
        return only == null ? Stream.concat(drills, Stream.of(coverage)) : drills;
    }

    private static void drill(List<MethodSelector> flows, Set<String> retried) {
        var outcome = new SummaryGeneratingListener();
        try (LostAnswerDrill drill = LostAnswerDrill.start()) {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(flows)
                                    .build(),
                            outcome);
            retried.addAll(drill.retriedRoutes());
        }
        outcome.getSummary().getFailures().stream()
                .map(failure ->
                        new AssertionError(failure.getTestIdentifier().getDisplayName(), failure.getException()))
                .reduce((first, next) -> {
                    first.addSuppressed(next);
                    return first;
                })
                .ifPresent(failure -> {
                    throw failure;
                });
        assertThat(outcome.getSummary().getTestsSucceededCount()).isEqualTo(flows.size());
    }

    /** The tests of a class whose names begin like this. */
    private static List<MethodSelector> flows(Class<?> test, String... beginnings) {
        return Arrays.stream(beginnings)
                .map(beginning -> Arrays.stream(test.getDeclaredMethods())
                        .filter(method -> method.getName().startsWith(beginning))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(test + " has no test " + beginning)))
                .map(method -> selectMethod(test, method))
                .toList();
    }

    /** Each as "METHOD path", or as " path" where the code does not show the method. */
    private static Set<String> changingRoutes() throws IOException {
        Set<String> routes = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("lokaltreu.root"), "customer-pwa", "src"))) {
            for (Path file : files.filter(EveryBrowserActionTest::isAppCode).toList()) {
                for (MatchResult found :
                        PATH_IN_CODE.matcher(Files.readString(file)).results().toList()) {
                    String call = String.valueOf(found.group(1));
                    if (!READING_CALLS.contains(call)
                            && !CHANGING_NOTHING.contains(found.group(2))
                            && !SAME_WHEN_REPEATED.contains(found.group(2))
                            && !found.group(2).equals(KEPT_BY_THE_COUNTER)) {
                        routes.add(methodOf(call) + " " + found.group(2));
                    }
                }
            }
        }
        return routes;
    }

    private static boolean isAppCode(Path file) {
        return file.getFileName().toString().matches("(?!.*\\.test\\.).*\\.tsx?");
    }

    private static String methodOf(String call) {
        return switch (call) {
            case "post", "put", "patch", "delete" -> call.toUpperCase(Locale.ROOT);
            case "upload" -> "PUT";
            case "remove" -> "DELETE";
            default -> "";
        };
    }
}
