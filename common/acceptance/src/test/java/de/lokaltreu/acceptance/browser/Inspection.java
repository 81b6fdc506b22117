package de.lokaltreu.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import de.lokaltreu.acceptance.desktop.Screenshots;
import java.awt.image.BufferedImage;
import java.util.List;

/** Checks that axe finds nothing on a screen and that nothing sticks out, and leaves a picture of it. */
public final class Inspection {
    static final String LONG_NAME = "Haarwerkstatt Müller-Lüdenscheidt & Töchter, Friseurmeisterbetrieb am Marktplatz";
    static final String LONG_REWARD = "Einmal Waschen, Schneiden und Föhnen mit Kopfmassage und Intensivpflegepackung";

    /** The page hides what overflows it, so a picture's width does not show that. */
    private static final String CUT_OFF = """
            [...document.querySelectorAll(".screen *")]
              .filter(part => part.getBoundingClientRect().right > innerWidth || part.getBoundingClientRect().left < 0)
              .map(part => part.outerHTML.slice(0, 100))""";

    /** Run directly, since AxeBuilder loads axe anew for each look and sends back all that has passed too. */
    private static final String AXE = AxeBuilder.getAxeScript();

    private static final String VIOLATIONS = """
            axe.run({ resultTypes: ["violations"] })
              .then(({ violations }) => violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`))""";

    private Inspection() {}

    public static void inspect(String screen, Phone phone) {
        if (LostAnswerDrill.isRunning()) {
            return;
        }
        inspectAs(screen + "-320-dark", phone.screenSize(320, 568).darkMode(true), 320);
        inspectAs(screen + "-390", phone.screenSize(390, 750).darkMode(false), 390);
    }

    /** In the one setting that is hardest on a layout, for a way through many screens. The phone is left as it was. */
    static void inspectSmall(String screen, Phone phone) {
        if (LostAnswerDrill.isRunning()) {
            return;
        }
        phone.screenSize(320, 568).darkMode(true);
        // A picture of the whole page paints a dialog only in part.
        boolean asks = phone.page().locator("dialog[open]").isVisible();
        Screenshots.save(asks ? phone.screenshot() : phone.screenshotOfWholePage(), "page-" + screen + "-320-dark");
        assertAccessible(screen, phone);
        assertThat((List<?>) phone.page().evaluate(CUT_OFF))
                .as("what is cut off on %s", screen)
                .isEmpty();
        phone.screenSize(390, 750).darkMode(false);
    }

    /** On a small phone and on a tablet either way up, where nothing may need scrolling. */
    static void inspectCounter(String screen, Phone phone) {
        if (LostAnswerDrill.isRunning()) {
            return;
        }
        inspectAs(screen + "-320-dark", phone.screenSize(320, 568).darkMode(true), 320);
        assertThat(picture(screen + "-600", phone.screenSize(600, 1024), 600).getHeight())
                .isEqualTo(1024);
        assertThat(inspectAs(screen + "-1024", phone.screenSize(1024, 600).darkMode(false), 1024)
                        .getHeight())
                .isEqualTo(600);
    }

    static void assertAccessible(String name, Phone phone) {
        Page page = phone.page();
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(AXE + ";undefined");
        }
        assertThat((List<?>) page.evaluate(VIOLATIONS))
                .as("what axe finds on %s", name)
                .isEmpty();
    }

    private static BufferedImage inspectAs(String name, Phone phone, int width) {
        BufferedImage picture = picture(name, phone, width);
        assertAccessible(name, phone);
        return picture;
    }

    private static BufferedImage picture(String name, Phone phone, int width) {
        BufferedImage picture = phone.screenshotOfWholePage();
        Screenshots.save(picture, "page-" + name);
        assertThat(picture.getWidth()).as("width of %s", name).isEqualTo(width);
        return picture;
    }
}
