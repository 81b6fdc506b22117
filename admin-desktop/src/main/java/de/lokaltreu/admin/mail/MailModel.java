package de.lokaltreu.admin.mail;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.FormEditor;
import de.lokaltreu.admin.state.RemoteValue;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.mail.MailRoutes;
import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.api.mail.MailStatus;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Sender;
import de.lokaltreu.desktop.text.MessageBundle;

/** How alerts reach the owner by mail, and the test that shows whether they do. */
final class MailModel {
    private static final MailSettings BLANK = new MailDraft().settings();

    final MailDraft draft = new MailDraft();
    final RemoteValue<MailStatus> status;
    final FormEditor<MailSettings> editing;
    private final ApiClient api;
    private final MessageBundle messages;

    MailModel(ShopContext shop, Scope scope) {
        api = shop.api();
        messages = scope.messages();
        status = shop.watch(scope, () -> shop.api().call(MailRoutes.STATUS), CoreLiveEvent.ATTENTION_CHANGED);
        RemoteValue<MailSettings> stored = shop.watch(
                scope, () -> settingsOf(shop.api().call(MailRoutes.STATUS)), CoreLiveEvent.ATTENTION_CHANGED);
        editing = new FormEditor<>(scope, stored, draft::settings, draft::fill, draft.inputs());
        editing.submission.busy().subscribe((before, busy) -> {
            if (!busy) {
                status.reload();
            }
        });
    }

    /** Nobody should have to think of testing. */
    void saveAndTest() {
        editing.save(draft.complaint(editing.stored.value().get()), (sender, untouched, settings) -> {
            store(sender, settings);
            return settingsOf(sender.send(api, MailRoutes.TEST));
        });
    }

    void test() {
        editing.submission.send(Change.of(sender -> sender.send(api, MailRoutes.TEST)), status::set);
    }

    void remove() {
        editing.submission.sendConfirmed(
                Change.of(sender -> settingsOf(sender.send(api, MailRoutes.REMOVE))), blank -> {
                    editing.stored.set(blank);
                    editing.discard();
                });
    }

    /** Only the server knows whether a host is its own machine, where no encryption is needed. */
    private void store(Sender sender, MailSettings settings) {
        try {
            sender.send(api, MailRoutes.CHANGE, settings);
        } catch (Refused refusal) {
            throw "security".equals(refusal.problem().field())
                    ? new UserFacingException(messages.get("mail.security.needed"))
                    : refusal;
        }
    }

    private static MailSettings settingsOf(MailStatus status) {
        return requireNonNullElse(status.settings(), BLANK);
    }
}
