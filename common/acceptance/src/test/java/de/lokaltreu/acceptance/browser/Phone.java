package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import de.lokaltreu.acceptance.desktop.Screenshots;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A customer's phone: a browser with cookies and storage of its own. Readers wait until what they read is on the
 * screen. Closing it fails if a script has crashed or the Content-Security-Policy has blocked something.
 */
public final class Phone implements AutoCloseable {
    /** The loopback address at which the browser finds every server's name under .local. */
    public static final String LOCAL_NAMES = "127.0.0.9";

    private static final int TIMEOUT_MS = 20_000;
    private static final int LOOKS = 3;

    /** A person is slower than the half second for which a control that has moved takes no tap, and a test is not. */
    private static final String NO_TAP_GUARD = """
            const noTapGuard = new CSSStyleSheet();
            noTapGuard.replaceSync("[data-held] { pointer-events: auto !important }");
            document.adoptedStyleSheets = [noTapGuard];""";

    private final Locale language;
    private final List<String> faults = new ArrayList<>();
    private Chromium browser = Chromium.HEADLESS_SHELL;
    private boolean waitsForTapGuard;
    private boolean trustsTestIssuer;
    private ServiceWorkerPolicy serviceWorkers = ServiceWorkerPolicy.BLOCK;
    private Page openPage;

    public Phone() {
        this(Locale.GERMANY);
    }

    /** It costs nothing until it is first used. */
    public Phone(Locale language) {
        this.language = language;
    }

    /** Before its first use, for a test that needs {@link Chromium#FULL}. */
    public Phone withFullBrowser() {
        browser = Chromium.FULL;
        return withServiceWorker();
    }

    /**
     * Before its first use, for a test of pages that open offline. Others go without, because a request can slip past a
     * {@link Page#route} that is added while a worker takes over the page.
     */
    public Phone withServiceWorker() {
        serviceWorkers = ServiceWorkerPolicy.ALLOW;
        return beforeFirstUse();
    }

    /** Before its first use, for a test of double taps. In a {@link LostAnswerDrill} every phone has it. */
    public Phone withTapGuard() {
        waitsForTapGuard = true;
        return beforeFirstUse();
    }

    /** Before its first use. A browser that is shared cannot be given the root of one test's issuer. */
    public Phone acceptingAnyCertificate() {
        trustsTestIssuer = true;
        return beforeFirstUse();
    }

    /** The same address as a phone reaches it over a shop's Wi-Fi: plain HTTP, which is no secure context. */
    public static String overPlainHttp(String url) {
        return url.replaceFirst("//[^:/]+", "//" + Chromium.UNTRUSTED_HOST);
    }

    /** Loads an address, as the phone's camera app or an icon does, and waits for the page's outcome. */
    public Phone open(String url) {
        if (url.contains("#")) {
            // Else a change of the fragment alone would load nothing.
            page().navigate("about:blank");
        }
        page().navigate(url);
        return settled();
    }

    /** From the page that prepares for it, through the browser's real warning about the server's own certificate. */
    public Phone passCertificateWarning() {
        tap("Verschlüsselt weiter");
        page().locator("#details-button").click();
        page().locator("#proceed-link").click();
        return settled();
    }

    /** Until no button waits for an answer, which a live event may have overtaken. */
    public Phone awaitAnswers() {
        page().waitForCondition(
                        () -> page().locator("button[aria-disabled=true]").count() == 0);
        return this;
    }

    public Phone reload() {
        page().reload();
        return settled();
    }

    public Phone goBack() {
        page().goBack();
        return settled();
    }

    /** Taps the button or link with this label. */
    public Phone tap(String label) {
        return orSayWhatIsShown(label, () -> control(label).tap());
    }

    /** For a label that is part of another. */
    public Phone tapExactly(String label) {
        page().getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(label).setExact(true))
                .tap();
        return this;
    }

    public Phone fill(String label, String text) {
        page().getByLabel(label, new Page.GetByLabelOptions().setExact(true)).fill(text);
        return this;
    }

    public boolean offers(String label) {
        return settled().control(label).isVisible();
    }

    /** Waits until the text is part of the page. */
    public Phone sees(String text) {
        return orSayWhatIsShown(text, () -> page().getByText(text).first().waitFor());
    }

    private Phone orSayWhatIsShown(String wanted, Runnable step) {
        try {
            step.run();
        } catch (TimeoutError e) {
            throw new AssertionError(
                    wanted + " is not in: " + page().locator("body").innerText(), e);
        }
        return this;
    }

    public String heading() {
        return page().locator(".screen h1").innerText();
    }

    /** What the page says has gone wrong. */
    public String alert() {
        Locator alert = page().getByRole(AriaRole.ALERT);
        orSayWhatIsShown("An alert", alert::waitFor);
        return alert.innerText();
    }

    /** All that the page says. */
    public String text() {
        return page().locator(".screen").innerText();
    }

    public String address() {
        return page().url();
    }

    public ShownCard card() {
        page().locator(".stamps").waitFor();
        return new ShownCard(
                heading(),
                page().locator(".stamp").count(),
                page().locator(".place").count(),
                page().locator(".terms .goal").innerText(),
                page().locator(".rewards li").allInnerTexts());
    }

    /** From the card's page. */
    public ShownReward showReward() {
        page().locator(".rewards .button").tap();
        return reward();
    }

    public ShownReward reward() {
        String shortCode = page().locator(".short-code").innerText();
        return new ShownReward(heading(), scanned(this::screenshot), shortCode);
    }

    /** Waits for the reward code to turn into a thank-you, and gives the reward that it names. */
    public String thankedFor() {
        return page().locator(".thanks .goal").innerText();
    }

    /** From the card's page; the phone stays on the page that shows the code. */
    public String saveCard() {
        page().locator("a[href$='#save']").tap();
        return page().locator(".recovery-code").innerText();
    }

    /** From a card's page or the list of cards, unless the form is open already. */
    public Phone enterRecoveryCode(String typed) {
        Locator field = page().getByRole(AriaRole.TEXTBOX);
        if (!field.isVisible()) {
            page().locator("a[href='/r']").tap();
        }
        field.fill(typed);
        field.press("Enter");
        return this;
    }

    /** From the card's page, and back to it. Gives the picture that lands in the phone's photos. */
    public BufferedImage saveCardAsPicture() throws IOException {
        page().locator("a[href$='#picture']").tap();
        Download file = page().waitForDownload(() -> tap("Bild speichern"));
        BufferedImage picture = Screenshots.of(Files.readAllBytes(file.path()));
        tap("Zur Karte");
        return picture;
    }

    /** As one that does not speak multicast DNS, and so hears nothing from a name under .local. */
    public Phone withoutLocalNames() {
        page().route(Pattern.compile("^http://[\\w-]+\\.local[:/]"), unanswered -> {});
        return this;
    }

    /** All keys at once, as no pause of a busy machine may split a scanner's code. */
    public Phone scanByHand(String code) {
        page().evaluate(
                        "code => [...code, 'Enter'].forEach(key => dispatchEvent(new KeyboardEvent('keydown', { key })))",
                        code);
        return this;
    }

    /** Taps the page's scan button with the middle of this picture in the viewfinder. */
    public Phone scan(BufferedImage picture) {
        pointCameraAt(picture).page().locator("a[href$='#scan']").tap();
        return this;
    }

    /** For the next time that the page opens the camera. */
    public Phone pointCameraAt(BufferedImage picture) {
        FakeCameraVideo.show(picture);
        page().context().grantPermissions(List.of("camera"));
        return this;
    }

    /** What the decoder of the app's camera makes of one picture. */
    public Optional<String> decode(BufferedImage picture) {
        return Optional.ofNullable(
                (String) page().evaluate("""
        async png => {
          const files = await (await fetch("/counter-files.json")).json();
          const { readQr } = await import(files.find(file => /readQr.*js$/.test(file)));
          const image = Object.assign(new Image(), { src: "data:image/png;base64," + png });
          await image.decode();
          return readQr(image, image.width, image.height);
        }""", Base64.getEncoder().encodeToString(Screenshots.png(picture))));
    }

    /** What the page's QR code holds, decoded from a screenshot. */
    public String qr() {
        return qrIn(page().locator("body"));
    }

    String qrIn(Locator part) {
        return scanned(() -> Screenshots.of(part.locator("svg.qr").screenshot()));
    }

    /** A counter leaves its tick after 3 seconds, a card after 10 and a reward after 12, which a test on a busy machine could miss. */
    public Phone waitingAtOutcomes() {
        page().addInitScript("""
                const later = setTimeout;
                window.setTimeout = (task, ms) => later(task, [3000, 10000, 12000].includes(ms) ? 600000 : ms);""");
        return this;
    }

    /** From the card's page; gives what the QR for friends holds, and stays on the page that shows it. */
    public String inviteFriends() {
        page().locator("a[href$='#invite']").tap();
        return qr();
    }

    /** Taps the copy button, and gives what pasting then yields. */
    public String copyLink() {
        tap("Link kopieren").sees("Link kopiert");
        try (Page notes = page().context().newPage()) {
            notes.setContent("<input>");
            notes.locator("input").press("ControlOrMeta+V");
            return notes.locator("input").inputValue().strip();
        }
    }

    /** On the page of a mailed reset link. */
    public Phone enterNewPassword(String password) {
        page().getByRole(AriaRole.TEXTBOX).fill(password);
        return tap("Passwort speichern");
    }

    public Phone darkMode(boolean on) {
        page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(on ? ColorScheme.DARK : ColorScheme.LIGHT));
        return this;
    }

    /** Waits until the service worker holds all that a guest's pass or the counter needs. */
    public Phone awaitOfflineFiles(String pages) {
        page().waitForCondition(() -> (boolean) page().evaluate("""
                async list => {
                  const kept = file => caches.match(file, { ignoreVary: true });
                  const files = await (await kept(list))?.json();
                  return files !== undefined && (await Promise.all(files.map(kept))).every(Boolean);
                }""", "/" + pages + "-files.json"));
        return this;
    }

    /** Waits until the service worker holds the page's files. */
    public Phone awaitOfflineCopy() {
        page().waitForCondition(() -> (boolean) page().evaluate("navigator.serviceWorker.controller !== null"));
        return this;
    }

    public Phone offline(boolean on) {
        page().context().setOffline(on);
        return this;
    }

    public Phone screenSize(int width, int height) {
        page().setViewportSize(width, height);
        return this;
    }

    /** What is on the screen without scrolling, once everything has landed. */
    public BufferedImage screenshot() {
        return screenshot(false);
    }

    public BufferedImage screenshotOfWholePage() {
        return screenshot(true);
    }

    /** For what no customer does, such as losing a request. */
    public Page page() {
        if (openPage == null) {
            openPage = switchOn();
        }
        return openPage;
    }

    @Override
    public void close() {
        if (openPage != null) {
            openPage.context().close();
            FakeCameraVideo.remove();
        }
        assertThat(faults).as("faults in the browser's console").isEmpty();
    }

    private Page switchOn() {
        BrowserContext context = browser.shared()
                .newContext(new Browser.NewContextOptions()
                        .setLocale(language.toLanguageTag())
                        .setViewportSize(390, 750)
                        .setServiceWorkers(serviceWorkers)
                        .setIgnoreHTTPSErrors(trustsTestIssuer)
                        .setIsMobile(true)
                        .setHasTouch(true));
        context.setDefaultTimeout(TIMEOUT_MS);
        Page page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        if (!waitsForTapGuard && !LostAnswerDrill.isRunning()) {
            page.addInitScript(NO_TAP_GUARD);
        }
        LostAnswerDrill.applyIfRunning(page, faults::add);
        return page;
    }

    private Phone beforeFirstUse() {
        assertThat(openPage)
                .as("the page of a phone that is still being set up")
                .isNull();
        return this;
    }

    private BufferedImage screenshot(boolean wholePage) {
        return Screenshots.of(page().screenshot(new Page.ScreenshotOptions()
                .setFullPage(wholePage)
                .setAnimations(ScreenshotAnimations.DISABLED)));
    }

    /** As a scanner does, it looks again at a page that has moved during a picture. */
    private static String scanned(Supplier<BufferedImage> picture) {
        return Stream.generate(picture)
                .limit(LOOKS)
                .flatMap(taken -> Screenshots.readQr(taken).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No QR code can be read"));
    }

    private Phone settled() {
        page().locator(".screen").waitFor();
        return this;
    }

    private Locator control(String label) {
        return page().getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label))
                .or(page().getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(label)));
    }
}
