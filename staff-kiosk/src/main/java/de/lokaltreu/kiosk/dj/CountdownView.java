package de.lokaltreu.kiosk.dj;

import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.scrolling;

import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.touch.Choice;
import de.lokaltreu.kiosk.touch.Entry;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** A countdown for those inside, with or without a text. */
final class CountdownView {
    private static final Duration LONGEST = Duration.ofHours(6);

    private enum Length {
        TEN_SECONDS,
        ONE_MINUTE,
        FIVE_MINUTES,
        QUARTER_HOUR,
        HALF_HOUR,
        MIDNIGHT
    }

    private CountdownView() {}

    static Screen of(Deck deck, Booth booth) {
        Messages text = deck.club.text;
        Entry words = Entry.ofText(MessageView.LONGEST_TEXT);
        ObjectProperty<Length> length = new SimpleObjectProperty<>(Length.ONE_MINUTE);
        Button send = DjParts.go(deck, "send-countdown", booth.aimed("dj.start"), () -> {
            Duration time = time(length.get(), booth);
            if (time.compareTo(LONGEST) > 0) {
                deck.club.requests.report(text.get("dj.countdown.tooLong"));
            } else {
                int seconds = Math.max(1, Math.round(time.toMillis() / 1000f));
                booth.give(new Cue(ShowMode.COUNTDOWN, words.given(), null, null, seconds, booth.aim.get()));
            }
        });
        Node lengths = Choice.of("length", List.of(Length.values()), each -> text.get("dj.length." + each), length);
        Node view = column(scrolling(column(DjParts.wording(deck, text.get("dj.countdown"), words), lengths)), send);
        return Screen.of(DjParts.whileOn(booth.showOn, text, "dj.off.show", view))
                .typingInto(words);
    }

    private static Duration time(Length length, Booth booth) {
        ZonedDateTime now = booth.clock.now().atZone(booth.club.now().getZone());
        return switch (length) {
            case TEN_SECONDS -> Duration.ofSeconds(10);
            case ONE_MINUTE -> Duration.ofMinutes(1);
            case FIVE_MINUTES -> Duration.ofMinutes(5);
            case QUARTER_HOUR -> Duration.ofMinutes(15);
            case HALF_HOUR -> Duration.ofMinutes(30);
            case MIDNIGHT -> Duration.between(now, now.toLocalDate().plusDays(1).atStartOfDay(now.getZone()));
        };
    }
}
