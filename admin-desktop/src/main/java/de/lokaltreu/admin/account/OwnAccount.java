package de.lokaltreu.admin.account;

import de.lokaltreu.admin.local.Preferences;
import de.lokaltreu.admin.signin.Gate;
import de.lokaltreu.api.accounts.Account;
import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.CredentialRoutes;
import de.lokaltreu.api.accounts.EmailChange;
import de.lokaltreu.api.accounts.PasswordChange;
import de.lokaltreu.api.privacy.AccountErasure;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.desktop.client.AccountSession;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.Optional;

/** The signed-in account, and the changes to it that this PC has to follow. All of them block. */
public final class OwnAccount {
    private final Gate gate;
    private final AccountSession session;
    private final ApiClient api;
    private volatile String email = "";
    private volatile boolean erased;

    public OwnAccount(Gate gate, AccountSession session) {
        this.gate = gate;
        this.session = session;
        this.api = ApiClient.forAccount(session, null);
    }

    public Account read() {
        Account account = api.call(AccountRoutes.ME);
        email = account.email();
        return account;
    }

    /** As it was last read. */
    public String email() {
        return email;
    }

    public boolean isErased() {
        return erased;
    }

    void changePassword(PasswordChange change) {
        session.endBy(() -> Optional.of(hashing().call(CredentialRoutes.CHANGE_PASSWORD, change)));
    }

    void changeEmail(EmailChange change) {
        email = hashing().call(CredentialRoutes.CHANGE_EMAIL, change).email();
        gate.folder().preferences().set(Preferences.Key.EMAIL, email);
    }

    void erase(AccountErasure erasure) {
        session.endBy(() -> {
            hashing().call(PrivacyRoutes.ERASE_ACCOUNT, erasure);
            erased = true;
            gate.forgetSession();
            gate.folder()
                    .preferences()
                    .set(Preferences.Key.SERVER, null)
                    .set(Preferences.Key.EMAIL, null)
                    .set(Preferences.Key.TENANT, null);
            return Optional.empty();
        });
    }

    private ApiClient hashing() {
        return api.withTimeout(Gate.HASHING);
    }
}
