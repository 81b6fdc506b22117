package de.lokaltreu.acceptance.desktop;

import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;

/** Works the counter as staff do, in the kiosk's window or the owner's. */
public final class CounterDriver {
    /** The counter's failure screens. */
    public enum Failure {
        OFFLINE("#offline"),
        /** No answer to a redemption. */
        UNANSWERED("#unanswered"),
        NO_CAMERA("#no-camera"),
        STAMP_CODE_EXPIRED("#stamp-code-expired"),
        CODE_USED("#code-used"),
        CODE_EXPIRED("#code-expired"),
        CODE_INVALID("#code-invalid"),
        CARD_UNKNOWN("#card-unknown"),
        CARD_OF_OTHER_SHOP("#card-of-other-shop"),
        CARD_DAMAGED("#card-damaged"),
        JUST_STAMPED("#just-stamped"),
        JUST_REDEEMED("#just-redeemed"),
        NO_REWARD("#no-reward"),
        OTHER_CODE_NEEDED("#other-code-needed"),
        TOO_MANY_ATTEMPTS("#too-many-attempts"),
        OTHER("#other");

        private final String screen;

        Failure(String screen) {
            this.screen = screen;
        }
    }

    private final AppWindow window;

    public CounterDriver(AppWindow window) {
        this.window = window;
    }

    /** Taps "Stempel vergeben" and returns the address that the QR on the screen holds. */
    public String showStampCode() {
        goHome();
        window.click("#give-stamp");
        return stampCode();
    }

    public String showStampCode(int stamps) {
        showStampCode();
        for (int count = 1; count < stamps; count++) {
            window.click("#more-stamps");
        }
        Fx.await().until(() -> text("#stamp-count").startsWith(stamps + " "));
        return stampCode();
    }

    public String stampCode() {
        window.await("#stamp-qr");
        return window.readQr();
    }

    public void awaitTick() {
        window.await("#stamped");
    }

    /** Taps "Stempel vergeben". Whatever a {@link FakeCamera} shows is read from then on. */
    public void startStamping() {
        goHome();
        window.click("#give-stamp");
    }

    /** Waits until a shown card has its stamps, and returns what the screen says of it. */
    public String awaitStampedCard() {
        window.await("#card-stamped");
        return text("#card-state");
    }

    /** Waits until the home screen no longer says that the server is away. */
    public void awaitServer() {
        window.awaitGone("#waiting-stamps");
    }

    /** Waits until stamps are stored for a server that is away. */
    public void awaitKept() {
        window.await("#stamps-kept");
    }

    /** From a screen that shows a card. Returns the address that the QR holds. */
    public String showHandOverLink() {
        window.click("#hand-over-card");
        window.await("#hand-over-qr");
        return window.readQr();
    }

    /** Taps "Prämie einlösen". Whatever a {@link FakeCamera} shows is read from then on. */
    public void startRedeeming() {
        goHome();
        window.click("#redeem-reward");
    }

    public void scanByHand(String text) {
        window.type(text);
        window.press(KeyCode.ENTER);
    }

    /** On the touch keypad, after {@link #startRedeeming}. */
    public void tapShortCode(String digits) {
        digits.chars().forEach(digit -> window.click("#digit-" + (char) digit));
        window.click("#submit-code");
    }

    /** Waits for a redemption and returns what staff are told to hand over. */
    public String awaitReward() {
        return text("#reward-label");
    }

    public void awaitFailure(Failure failure) {
        window.await(failure.screen);
    }

    /** The line over the camera's picture or the keypad, such as for a foreign QR code. */
    public void awaitHint(String part) {
        window.awaitText(part);
    }

    public void retry() {
        window.click("#retry");
    }

    public void awaitHome() {
        window.await("#counter-home");
    }

    /** Does not wait for the screen to return by itself. */
    public void goHome() {
        window.await(".counter");
        if (!window.shows("#counter-home")) {
            window.press(KeyCode.ESCAPE);
        }
        awaitHome();
    }

    private String text(String label) {
        return window.read(label, Label.class, Label::getText);
    }
}
