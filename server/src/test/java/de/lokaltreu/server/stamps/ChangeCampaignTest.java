package de.lokaltreu.server.stamps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignImpact;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.stamps.Card;
import de.lokaltreu.api.stamps.CardState;
import de.lokaltreu.api.stamps.Reward;
import de.lokaltreu.server.testing.TestCustomer;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ChangeCampaignTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestShop shop = SERVER.shop();

    @Test
    void registrationCreatesOneActiveCampaignOfTenStamps() {
        assertThat(shop.call(CampaignRoutes.LIST).items())
                .extracting(Campaign::tenantId, Campaign::stampsRequired, Campaign::active)
                .containsExactly(tuple(shop.id(), 10, true));
    }

    @Test
    void aStartedCardKeepsItsTermsWhenTheTargetRises() {
        shop.withCampaign(5, "Kaffee");
        TestCustomer started = shop.customerWith(3);
        TestCustomer justFull = shop.customerWith(5);

        shop.withCampaign(8, "Kuchen");

        assertThat(started.card().rewardLabel()).isEqualTo("Kaffee");
        assertThat(justFull.state()).isEqualTo(new CardState(0, 8, 1));
        Card card = started.claim(shop.stampCode(3)).card();
        assertThat(card.cardState()).isEqualTo(new CardState(1, 8, 1));
        assertThat(card.rewardLabel()).isEqualTo("Kuchen");
        assertThat(card.rewards()).extracting(Reward::label).containsExactly("Kaffee");
    }

    @Test
    void aFallingTargetCountsAtOnceAndThePreviewSaysWhatItDoes() {
        shop.withCampaign(2, "Keks");
        TestCustomer onALowerTarget = shop.customerWith(1);
        shop.withCampaign(10, "Torte");
        TestCustomer nearlyFull = shop.customerWith(19);
        TestCustomer early = shop.customerWith(2);

        CampaignImpact impact =
                shop.callOn(shop.campaign().id(), CampaignRoutes.PREVIEW, new CampaignTerms(4, "Kaffee"));
        assertThat(impact).isEqualTo(new CampaignImpact(2, 1, 2));
        assertThat(nearlyFull.state()).isEqualTo(new CardState(9, 10, 1));

        shop.withCampaign(4, "Kaffee");

        assertThat(nearlyFull.state()).isEqualTo(new CardState(1, 4, 3));
        assertThat(nearlyFull.card().rewards()).extracting(Reward::label).containsExactly("Torte", "Kaffee", "Kaffee");
        assertThat(early.state()).isEqualTo(new CardState(2, 4, 0));
        assertThat(onALowerTarget.state()).isEqualTo(new CardState(1, 2, 0));
    }
}
