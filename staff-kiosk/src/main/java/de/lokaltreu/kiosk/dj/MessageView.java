package de.lokaltreu.kiosk.dj;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.label;
import static de.lokaltreu.kiosk.touch.Parts.scrolling;
import static de.lokaltreu.kiosk.touch.Parts.wrapping;

import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.ShowMode;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.touch.Choice;
import de.lokaltreu.kiosk.touch.Entry;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;

/** A text, and who is to see it. */
final class MessageView {
    static final int LONGEST_TEXT = 200;
    private static final List<String> PHRASES = List.of("hands", "phones", "lastOrders", "thanks");

    private MessageView() {}

    static Screen of(Deck deck, Booth booth) {
        Messages text = deck.club.text;
        Entry words = Entry.ofText(LONGEST_TEXT);
        ObjectProperty<Target> target = new SimpleObjectProperty<>(Target.INSIDE);
        Node phrases = wrapping(PHRASES.stream()
                .map(name -> text.get("dj.phrase." + name))
                .map(phrase -> styled(button(phrase, () -> words.text.set(phrase)), "option"))
                .toArray(Node[]::new));
        Node targets = column(
                label(text.get("dj.target"), "small"),
                Choice.of("target", List.of(Target.values()), each -> text.get("dj.target." + each), target));
        Button send = DjParts.go(deck, "send-message", booth.aimed("dj.send"), () -> {
            if (words.given() == null) {
                deck.club.requests.report(text.get("dj.message.missing"));
            } else {
                booth.give(new Cue(ShowMode.MESSAGE, words.given(), target.get(), null, null, booth.aim.get()));
            }
        });
        Node view = column(
                scrolling(column(
                        DjParts.wording(deck, text.get("dj.message"), words),
                        phrases,
                        shownWhile(booth.aim.isNull(), targets))),
                send);
        return Screen.of(DjParts.whileOn(booth.showOn, text, "dj.off.show", view))
                .typingInto(words);
    }
}
