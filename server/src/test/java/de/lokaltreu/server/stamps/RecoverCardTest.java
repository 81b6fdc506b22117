package de.lokaltreu.server.stamps;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.stamps.CardRoutes;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.RecoveryCode;
import de.lokaltreu.api.stamps.RecoveryPreview;
import de.lokaltreu.api.stamps.Redemption;
import de.lokaltreu.api.stamps.RewardCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RecoverCardTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestShop shop = SERVER.shop().withCampaign(5, "Ein Haarschnitt");

    @Test
    void aCodeBringsTheCardToAnotherBrowserHoweverItIsTyped() {
        TestCustomer oldPhone = shop.customerWith(3);
        String code = oldPhone.recoveryCode();
        TestCustomer newPhone = SERVER.customer();

        assertThat(code).matches("(\\w{4}-){4}\\w{4}");
        assertThat(newPhone.recover(" " + code.toLowerCase(Locale.ROOT).replace("-", " "))
                        .cardState()
                        .currentStamps())
                .isEqualTo(3);
        newPhone.claim(shop.stampCode(1));
        assertThat(oldPhone.state().currentStamps()).isEqualTo(4);
        assertThat(oldPhone.card().hasRecoveryCode()).isTrue();
    }

    @Test
    void aWrongCodeOpensNothing() {
        assertThat(SERVER.customer().refusal(CardRoutes.RECOVER, new RecoveryCode("AAAA-BBBB-CCCC-DDDD-EEEE")))
                .isEqualTo(ErrorCode.RECOVERY_CODE_INVALID);
    }

    @Test
    void twoCardsMergeTowardsTheLowerTargetAndEveryWayInKeepsWorking() {
        TestCustomer first = shop.customerWith(4);
        shop.withCampaign(9, "Eine Färbung");
        TestCustomer second = shop.customerWith(12);
        String firstCode = first.recoveryCode();
        String secondCode = second.recoveryCode();

        RecoveryPreview question = first.call(CardRoutes.PREVIEW_RECOVERY, new RecoveryCode(secondCode));
        assertThat(question.cardState()).isEqualTo(new CardState(3, 9, 1));
        assertThat(question.ownCardState()).isEqualTo(new CardState(4, 5, 0));

        CardState merged = first.recover(secondCode).cardState();

        assertThat(merged).isEqualTo(new CardState(2, 9, 2));
        assertThat(List.of(
                        first.state(),
                        second.state(),
                        SERVER.customer().recover(firstCode).cardState(),
                        second.recover(firstCode).cardState()))
                .containsOnly(merged);
        assertThat(first.call(CardRoutes.PREVIEW_RECOVERY, new RecoveryCode(secondCode))
                        .alreadyHere())
                .isTrue();
    }

    @Test
    void aMergeVoidsOpenRewardCodesWhoseRenewalWouldNameAnotherReward() {
        TestCustomer older = shop.customerWith(5);
        TestCustomer younger = shop.customerWith(5);
        RewardCode shown = younger.rewardCode();

        older.recover(younger.recoveryCode());

        assertThat(shop.refusal(StampRoutes.REDEEM, new Redemption(shown.redeemToken())))
                .isEqualTo(ErrorCode.TOKEN_INVALID);
        assertThat(younger.state().rewardsAvailable()).isEqualTo(2);
    }

    @Test
    void anInstalledIconOpensItsCardWithoutCookies() {
        TestCustomer browser = shop.customerWith(2);
        String start = browser.call(CardRoutes.MANIFEST).startUrl();

        assertThat(start)
                .startsWith("/c/" + shop.id() + "#icon=")
                .isEqualTo(browser.call(CardRoutes.MANIFEST).startUrl());
        assertThat(SERVER.customer()
                        .recover(start.substring(start.indexOf('=') + 1))
                        .cardState()
                        .currentStamps())
                .isEqualTo(2);
        assertThat(browser.card().hasRecoveryCode()).isFalse();
    }
}
