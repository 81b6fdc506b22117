package de.lokaltreu.acceptance.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.lokaltreu.acceptance.client.FaultyProxy;
import de.lokaltreu.admin.move.ShopMove;
import de.lokaltreu.api.audit.AuditRoutes;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.plans.PlanName;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.server.testing.TestShop;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shop moves to and fro while it stamps, and each move meets another fault. */
@Tag("slow")
class MoveDrillTest {

    private enum Step {
        TICKET("POST /v1/arrivals ", true),
        BEGIN("POST /v1/departures ", false),
        FILE("GET /v1/departures/\\S+/file", false),
        UPLOAD("POST /v1/arrivals/file", true),
        RELEASE("POST /v1/departures/\\S+/release", false),
        COMPLETE("POST /v1/moves/complete", true);

        final Pattern request;
        final boolean atNewServer;

        Step(String request, boolean atNewServer) {
            this.request = Pattern.compile(request);
            this.atNewServer = atNewServer;
        }
    }

    private enum Fault {
        LINE_CUT,
        OLD_SERVER_KILLED,
        NEW_SERVER_KILLED
    }

    @TempDir
    Path scratch;

    @AutoClose
    private final MoveHost first = new MoveHost();

    @AutoClose
    private final MoveHost second = new MoveHost();

    private TestShop shop;

    @Test
    void theShopIsOpenOnOneSideAloneAndNoStampIsLostOrDoubled() throws IOException {
        MoveHost home = first;
        MoveHost away = second;
        away.start();
        shop = home.start().register("Salon", null).withPlan(PlanName.PREMIUM);
        var counter = new BusyCounter(shop, home.start());
        int rounds = 0;
        try (counter) {
            for (Step step : Step.values()) {
                for (Fault fault : Fault.values()) {
                    for (boolean afterwards : List.of(false, true)) {
                        counter.awaitMoreStamps();
                        moveDespite(step, fault, afterwards, home, away);
                        counter.awaitMoreStamps();
                        assertThat(List.of(isOpenAt(home), isOpenAt(away)))
                                .as("%s at %s", fault, step)
                                .containsExactly(false, true);
                        MoveHost left = home;
                        home = away;
                        away = left;
                        rounds++;
                    }
                }
            }
        }

        TestShop atLast = home.start().signIn(shop.email(), TestShop.PASSWORD);
        assertThat(atLast.call(MoveRoutes.PREVIEW).totals().totals())
                .contains(new MoveTotals.Total("stampsGiven", counter.acknowledged()));
        assertThat(atLast.call(AuditRoutes.CHECK_SEAL).findings()).isEmpty();
        Measurements.keep(
                "move-drill",
                "%d moves with a fault each, %d stamps acknowledged, and as many stored%n"
                        .formatted(rounds, counter.acknowledged()));
    }

    private void moveDespite(Step step, Fault fault, boolean afterwards, MoveHost from, MoveHost to)
            throws IOException {
        try (var toOld = new FaultyProxy(from.start().url());
                var toNew = new FaultyProxy(to.start().url())) {
            var struck = new CompletableFuture<Fault>();
            (step.atNewServer ? toNew : toOld).failAt(step.request, afterwards, () -> {
                if (fault != Fault.LINE_CUT && !struck.isDone()) {
                    (fault == Fault.OLD_SERVER_KILLED ? from : to).kill();
                }
                struck.complete(fault);
            });

            assertThatThrownBy(() -> MoveHost.move(shop, from.start(), toOld.url(), toNew.url(), scratch))
                    .isInstanceOfAny(ApiFailure.class, ShopMove.OutcomeUnknown.class);
            assertThat(struck).succeedsWithin(Duration.ofMinutes(1));
        }
        from.start();
        to.start();
        // In this order, since a shop can open over there at any moment, but never again here.
        assertThat(isOpenAt(to) && isOpenAt(from))
                .as("open on both sides after %s at %s", fault, step)
                .isFalse();
        if (answerAt(from) != CoreError.TENANT_MOVED) {
            MoveHost.move(shop, from.start(), from.start().url(), to.start().url(), scratch);
        }
    }

    private boolean isOpenAt(MoveHost host) throws IOException {
        return answerAt(host) == null;
    }

    private ErrorCode answerAt(MoveHost host) throws IOException {
        return host.start().customer().refusalOn(shop.id(), TenantRoutes.LOOK, None.NONE);
    }
}
