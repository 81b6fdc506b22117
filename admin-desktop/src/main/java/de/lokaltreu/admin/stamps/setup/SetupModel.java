package de.lokaltreu.admin.stamps.setup;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.look.LookDraft;
import de.lokaltreu.admin.stamps.campaign.TermsDraft;
import de.lokaltreu.admin.state.Remote;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.backup.BackupRoutes;
import de.lokaltreu.api.mail.MailRoutes;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.stamps.Campaign;
import de.lokaltreu.api.stamps.CampaignRoutes;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.api.tenants.Tenant;
import java.util.List;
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
    final Remote<List<WizardFrame.Step>> steps;
    final Shop shop;
    final Scope scope;

    private final Preferences preferences;

    public SetupModel(Shop shop, Scope scope, Preferences preferences) {
        this.shop = shop;
        this.scope = scope;
        this.preferences = preferences;
        submission = new Submission(scope);
        look = new LookDraft(scope);
        look.reset(shop);
        mail = shop.watch(scope, () -> shop.api().call(MailRoutes.STATUS));
        boolean onThisPc = shop.serversFolder().isPresent();
        steps = new Remote<>(scope.background(), () -> readSteps(shop));
        steps.set(WizardFrame.Step.with(onThisPc, onThisPc));
        steps.reload();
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
        submission.run(saving::get, tenant -> {
            shop.changed(tenant);
            // The next saving must not send the same logo again.
            look.reset(shop);
            goOn();
        });
    }

    /** Leaves a step that has nothing more to save. Before the last one, the wizard counts as finished. */
    void goOn() {
        WizardFrame.Step left = step.get();
        submission.run(
                () -> {
                    WizardFrame.Step next = readSteps(shop).stream()
                            .filter(later -> later.compareTo(left) > 0)
                            .findFirst()
                            .orElseThrow();
                    if (next == WizardFrame.Step.DONE) {
                        preferences
                                .set(Preferences.Key.UNFINISHED_SETUP, null)
                                .set(Preferences.Key.SETUP_TERMS_SAVED, null);
                    }
                    return next;
                },
                step::set);
    }

    void goBack() {
        submission.passes(Optional.empty());
        requireNonNull(steps.value().get()).stream()
                .filter(earlier -> earlier.compareTo(step.get()) < 0)
                .reduce((first, second) -> second)
                .ifPresent(step::set);
    }

    /** The way and the backup can be changed only at the server's PC, and only where no flag has fixed them. */
    private static List<WizardFrame.Step> readSteps(Shop shop) {
        boolean onThisPc = shop.serversFolder().isPresent();
        return WizardFrame.Step.with(
                onThisPc && !shop.api().call(ReachRoutes.STATUS).setByOperator(),
                onThisPc && !shop.api().call(BackupRoutes.STATUS).setByOperator());
    }
}
