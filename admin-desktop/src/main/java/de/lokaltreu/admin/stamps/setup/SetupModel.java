package de.lokaltreu.admin.stamps.setup;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.stamps.campaign.TermsDraft;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.mail.MailRoutes;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.tenants.Tenant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The wizard from the second step on. Each step is saved as it is left, so that an interruption loses nothing. */
public final class SetupModel {
    final TermsDraft terms = new TermsDraft();
    final LookDraft look;
    final Submission submission;
    final ObjectProperty<WizardFrame.Step> step = new SimpleObjectProperty<>(WizardFrame.Step.TERMS);
    final Remote<MailStatus> mail;
    private final Shop shop;
    private final Preferences preferences;

    public SetupModel(Shop shop, Scope scope, Preferences preferences) {
        this.shop = shop;
        this.preferences = preferences;
        submission = new Submission(scope);
        look = new LookDraft(scope);
        look.reset(shop);
        mail = shop.watch(scope, () -> shop.api().call(MailRoutes.STATUS));
        if (preferences.holds(Preferences.Key.SETUP_TERMS_SAVED, shop.tenant().id())) {
            step.set(WizardFrame.Step.LOOK);
            Remote<Campaign> saved = new Remote<>(scope.background(), () -> TermsDraft.activeCampaign(shop.api()));
            saved.onValue(terms::reset);
            saved.reload();
        }
    }

    void saveTerms() {
        if (!submission.passes(terms.complaint())) {
            return;
        }
        CampaignTerms wanted = terms.terms();
        UUID tenant = shop.tenant().id();
        submission.run(
                () -> {
                    shop.api()
                            .callOn(
                                    CampaignRoutes.CHANGE,
                                    TermsDraft.activeCampaign(shop.api()).id(),
                                    wanted);
                    return preferences.set(Preferences.Key.SETUP_TERMS_SAVED, tenant);
                },
                saved -> step.set(WizardFrame.Step.LOOK));
    }

    void saveLook() {
        Supplier<Tenant> saving = look.saving(shop.api());
        submission.run(
                () -> {
                    Tenant tenant = saving.get();
                    preferences
                            .set(Preferences.Key.UNFINISHED_SETUP, null)
                            .set(Preferences.Key.SETUP_TERMS_SAVED, null);
                    return tenant;
                },
                tenant -> {
                    shop.changed(tenant);
                    step.set(WizardFrame.Step.DONE);
                });
    }

    void backToTerms() {
        submission.passes(Optional.empty());
        step.set(WizardFrame.Step.TERMS);
    }
}
