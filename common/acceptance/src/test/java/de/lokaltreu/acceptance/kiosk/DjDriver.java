package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.acceptance.desktop.AppWindow;
import de.lokaltreu.acceptance.desktop.Fx;
import de.lokaltreu.api.club.orders.Product;
import de.lokaltreu.api.club.show.Effect;
import de.lokaltreu.api.club.show.Target;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import javafx.scene.Node;

/** Works the DJ's station as a DJ does. Each cue waits until the station shows it as running. */
public final class DjDriver extends StationDriver {
    DjDriver(AppWindow window) {
        super(window);
    }

    /** In the colours, at the intensity and to the beat that are set. */
    public void light(Effect effect) {
        chooseEffect(effect);
        window.click("#send-light");
        awaitShowStatus("Licht", textsOf("#effect-" + id(effect)).get(0));
    }

    /** For the preview alone. */
    public void chooseEffect(Effect effect) {
        tab("light");
        window.click("#effect-" + id(effect));
    }

    /** Such as "blue". */
    public void toggleColour(String colour) {
        window.click("#colour-" + colour);
    }

    /** While no number is aimed at. */
    public void message(String words, Target target) {
        tab("message");
        window.click("#target-" + id(target));
        message(words);
    }

    /** To the number that is aimed at, or else to the target of the last one. */
    public void message(String words) {
        tab("message");
        write(words);
        window.click("#send-message");
        awaitShowStatus("Text", words);
    }

    public void countDownAMinute(String words) {
        tab("countdown");
        write(words);
        window.click("#length-one_minute");
        window.click("#send-countdown");
        awaitShowStatus("Countdown", words);
    }

    public void endShow() {
        window.click("#show-normal");
        awaitShowStatus("Keine Show", "");
    }

    /** Tonight's, as the screen lists them. */
    public List<Integer> numbers() {
        tab("party");
        return window.read(
                ".party",
                Node.class,
                tile -> tile.getParent().getChildrenUnmodifiable().stream()
                        .map(each -> Integer.valueOf(each.getId().replace("number-", "")))
                        .toList());
    }

    public void awaitActive(int number, int active) {
        tab("party");
        Fx.await()
                .untilAsserted(() ->
                        assertThat(textsOf("#number-" + number)).contains(active + (active == 1 ? " Gast" : " Gäste")));
    }

    /** Cues and draws are then for this number alone. */
    public void aimAt(int number) {
        if (window.shows("#aim-off")) {
            stopAiming();
        }
        tab("party");
        window.click("#number-" + number);
        window.await("#aim-off");
    }

    public void stopAiming() {
        window.click("#aim-off");
        window.awaitGone("#aim-off");
    }

    /** Tells all inside to pick it, and leaves it aimed at. */
    public void call(int number) {
        aimAt(number);
        window.click("#call-number");
        awaitShowStatus("Text", "die " + number + " wählen");
    }

    /** Gives the winners' names. */
    public List<String> draw(int winners, String prize) {
        tab("lottery");
        write(prize);
        return draw(winners);
    }

    public List<String> draw(int winners, Product prize) {
        tab("lottery");
        window.click("#prize-from-menu");
        window.click("#prize-" + prize.id());
        return draw(winners);
    }

    public void announce(UUID guest) {
        tab("birthdays");
        window.click("#announce-" + guest);
        awaitShowStatus("Text", "Happy Birthday");
    }

    /** Waits until the two lines about what is running have these words. */
    public void awaitShowStatus(String mode, String detail) {
        Fx.await().untilAsserted(() -> {
            assertThat(text("#on-air")).contains(mode);
            assertThat(text("#on-air-detail")).contains(detail);
        });
    }

    private List<String> draw(int winners) {
        for (int set = Integer.parseInt(text("#winners").replaceAll("\\D", ""));
                set != winners;
                set += Integer.signum(winners - set)) {
            window.click(set < winners ? "#winners-more" : "#winners-less");
        }
        Node before = window.shows("#drawn") ? window.read("#drawn", Node.class, node -> node) : null;
        window.click("#draw");
        window.click("#confirm-yes");
        Fx.await()
                .alias("new winners")
                .until(() -> !window.read("#drawn", Node.class, node -> node).equals(before));
        return textsOf("#drawn").stream().skip(1).toList();
    }

    private void write(String words) {
        window.click("#write");
        window.click("#key-clear");
        window.type(words);
        window.click("#text-done");
    }

    private static String id(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT);
    }
}
