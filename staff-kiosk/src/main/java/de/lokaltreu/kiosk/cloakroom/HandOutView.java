package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.growing;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.desktop.look.Split;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Club;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.club.Signal;
import de.lokaltreu.kiosk.touch.Parts;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Handing out: a scanned ticket brings the number to fetch, or the reason to hand out nothing. */
final class HandOutView {
    private HandOutView() {}

    static Screen of(Deck deck, Cloakroom cloakroom) {
        Messages text = deck.club.text;
        Node waiting = deck.waiting(Feather.UPLOAD, text.get("handOut.title"), text.get("handOut.advice"));
        Node outcome = Parts.either(cloakroom.handOut, handOut -> outcome(deck.club, handOut), waiting);
        return Screen.of(new Split(outcome, deck.camera(text.get("handOut.prompt")), 0.62))
                .scanning(cloakroom::handOut);
    }

    private static Node outcome(Club club, Cloakroom.HandOut handOut) {
        CloakroomItem item = handOut.item();
        return item == null
                ? column(growing(Signal.NO.band(club.text.get("handOut.refused"), handOut.refusal())))
                : column(Signal.YES.band(club.text.get("handOut.done"), ""), ItemFacts.large(club, item));
    }
}
