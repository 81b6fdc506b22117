package de.lokaltreu.acceptance.owner;

import de.lokaltreu.server.testing.wallet.GoogleWalletService;
import de.lokaltreu.server.testing.wallet.TestAuthority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The owner's screen of Wallet accounts, with those of the stand-ins. Their files are saved in a folder first. */
public final class WalletDriver {
    private final OwnerDriver owner;
    private final Path folder;

    public WalletDriver(OwnerDriver owner, Path folder) {
        this.owner = owner;
        this.folder = folder;
        owner.goTo(OwnerDriver.Tab.WALLET);
    }

    public void openAppleDialog() {
        owner.window().click("#wallet-apple-load");
    }

    public void chooseAppleFiles() throws IOException {
        owner.chooseFiles(
                "#wallet-certificate",
                Files.write(folder.resolve("pass.p12"), TestAuthority.passCertificate(TestAuthority.PASS_TYPE)));
        owner.chooseFiles(
                "#wallet-intermediate", Files.write(folder.resolve("AppleWWDRCAG4.cer"), TestAuthority.intermediate()));
    }

    public void confirmApplePassword() {
        owner.window().fill("#wallet-password", TestAuthority.PASSWORD);
        confirmAccount(TestAuthority.PASS_TYPE);
    }

    public void loadGoogleAccount() throws IOException {
        owner.window().click("#wallet-google-load");
        owner.window().fill("#wallet-issuer", GoogleWalletService.ISSUER);
        owner.chooseFiles("#wallet-key", Files.writeString(folder.resolve("key.json"), GoogleWalletService.keyFile()));
        confirmAccount(GoogleWalletService.ISSUER);
    }

    private void confirmAccount(String name) {
        owner.confirm();
        owner.window().awaitText("Mit Ihrem eigenen Konto " + name);
    }

    void removeAccounts() {
        for (String remove : List.of("#wallet-apple-remove", "#wallet-google-remove")) {
            owner.window().click(remove);
            owner.confirm();
            owner.window().awaitGone(remove);
        }
    }
}
