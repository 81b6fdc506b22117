package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.label;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.look.Notice;
import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.desktop.look.Tone;
import de.lokaltreu.desktop.qr.QrView;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import java.util.List;
import javafx.scene.Node;
import javax.print.PrintService;

/** Prints an item's ticket, and shows it on the screen where that fails. */
final class Slips {
    private final Deck deck;
    private final Club club;
    private final Messages text;

    Slips(Deck deck) {
        this.deck = deck;
        this.club = deck.club;
        this.text = club.text;
    }

    void print(CloakroomItem item) {
        Slip slip = new Slip(
                item,
                List.of(text.get("slip.night", club.date(item.night())), item.description()),
                text.get("slip.footer"));
        club.place
                .background()
                .run(
                        () -> {
                            PrintService printer = club.place.printer().get();
                            if (printer != null) {
                                slip.printOn(printer);
                            }
                            return printer != null;
                        },
                        printed -> {
                            if (!printed) {
                                show(item, text.get("slip.noPrinter"));
                            }
                        },
                        failure -> show(item, text.get("slip.failed")));
    }

    private void show(CloakroomItem item, String why) {
        Node side = styled(
                column(
                        label(Integer.toString(item.number()), "giant"),
                        named("not-printed", new Notice(Tone.WARNING, why)),
                        Controls.text(text.get("slip.advice"), "muted"),
                        deck.backButton()),
                "centred");
        club.play(Sound.NOTICE);
        deck.open(Screen.of(new Split(named("slip-qr", new QrView(item.ticket())), side, 0.55)));
    }
}
