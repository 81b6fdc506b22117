package de.lokaltreu.admin.reach;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.FormEditor;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.admin.state.Submission;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.reach.Reach;
import de.lokaltreu.api.reach.ReachChange;
import de.lokaltreu.api.reach.ReachRoutes;
import de.lokaltreu.api.reach.ReachSettings;
import de.lokaltreu.api.stamps.StampLiveEvent;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Sender;
import de.lokaltreu.desktop.text.MessageBundle;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** How phones reach the shop, and the owner's change to that. */
public final class ReachModel {
    final ReachDraft draft = new ReachDraft();
    final RemoteValue<Reach> status;
    final FormEditor<ReachSettings> editing;
    final Submission dismissing;
    final TestStampModel test;

    private final ShopContext shop;
    private final MessageBundle messages;
    private final RemoteValue<Account> account;

    public ReachModel(ShopContext shop, Scope scope) {
        this.shop = shop;
        messages = scope.messages();
        // A stamp may have made the first card, which a move must warn about.
        status = shop.watch(
                scope,
                () -> shop.api().call(ReachRoutes.STATUS),
                CoreLiveEvent.REACH_CHANGED,
                StampLiveEvent.STAMP_CLAIMED);
        RemoteValue<ReachSettings> stored = new RemoteValue<>(
                scope.background(), () -> shop.api().call(ReachRoutes.STATUS).settings());
        status.onValue(reach -> stored.set(reach.settings()));
        editing = new FormEditor<>(scope, stored, draft::settings, draft::fill, draft.inputs());
        editing.submission.busy().subscribe((before, busy) -> {
            if (!busy) {
                status.reload();
            }
        });
        account = shop.watch(scope, () -> shop.api().call(AccountRoutes.ME));
        dismissing = new Submission(scope);
        test = new TestStampModel(shop, scope);
        // A domain takes over when its certificate comes, and a code on show would still test the former address.
        status.value().map(Reach::publicUrl).subscribe((before, now) -> test.addressChanged());
    }

    public ObservableValue<Boolean> unsaved() {
        return editing.changed;
    }

    public ObservableValue<Boolean> tested() {
        return test.passed;
    }

    /** The Wi-Fi's name and password serve the counter sign alone. */
    boolean hasCounterSign() {
        return shop.has(AreaName.STAMPS);
    }

    /** The way holds for all of them, while each has its own Wi-Fi. */
    boolean hasSeveralShops() {
        Account known = account.value().get();
        return known != null && known.tenants().size() > 1;
    }

    Reach present() {
        return requireNonNull(status.value().get());
    }

    /** The message key of why the way cannot be changed from here, if it cannot. */
    Optional<String> lock(Reach reach) {
        if (reach.setByOperator()) {
            return Optional.of("reach.locked.operator");
        }
        return shop.serversFolder().isPresent() ? Optional.empty() : Optional.of("reach.locked.elsewhere");
    }

    boolean isComplete() {
        return editing.submission.passes(draft.complaint());
    }

    void save() {
        editing.save(draft.complaint(), (sender, untouched, typed) -> store(sender, typed));
    }

    void dismissAddressChange() {
        dismissing.send(
                Change.of(sender -> sender.send(shop.api(), ReachRoutes.DISMISS_ADDRESS_CHANGE)),
                done -> status.reload());
    }

    private ReachSettings store(Sender sender, ReachSettings settings) {
        try {
            return sender.send(shop.api(), ReachRoutes.CHANGE, new ReachChange(shop.folderToken(), settings))
                    .settings();
        } catch (Refused refusal) {
            String key =
                    "reach.invalid." + String.valueOf(refusal.problem().field()).replaceFirst(".*\\.", "");
            throw messages.has(key) ? new UserFacingException(messages.get(key)) : refusal;
        }
    }
}
