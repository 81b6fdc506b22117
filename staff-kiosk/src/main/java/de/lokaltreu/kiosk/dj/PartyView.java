package de.lokaltreu.kiosk.dj;

import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.shownWhile;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.column;
import static de.lokaltreu.kiosk.touch.Parts.growing;
import static de.lokaltreu.kiosk.touch.Parts.inScene;
import static de.lokaltreu.kiosk.touch.Parts.label;
import static de.lokaltreu.kiosk.touch.Parts.row;
import static de.lokaltreu.kiosk.touch.Parts.tile;

import de.lokaltreu.api.club.show.Cue;
import de.lokaltreu.api.club.show.Desk;
import de.lokaltreu.api.club.show.Target;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.Messages;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.ListPane;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.touch.Choice;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tonight's numbers with how many are active on each. A tap aims at one. */
final class PartyView {
    private static final double TILE_WIDTH = 270;

    private PartyView() {}

    static Screen of(Deck deck, Booth booth) {
        Messages text = deck.club.text;
        Node numbers = ListPane.<Desk.PartyNumber>tiled("", TILE_WIDTH, number -> number(booth, number))
                .showing(deck.club, booth.desk, Desk::numbers);
        // The call is for all inside, since nobody need be on that number yet.
        Button call = DjParts.go(deck, "call-number", booth.aimed("dj.call"), () -> {
            Integer number = booth.aim.get();
            if (number == null) {
                deck.club.requests.report(text.get("dj.call.missing"));
            } else {
                booth.give(Cue.message(text.get("dj.call.text", number), Target.INSIDE));
            }
        });
        Node view =
                column(Controls.text(text.get("dj.party.advice"), "small"), numbers, shownWhile(booth.showOn, call));
        return Screen.of(DjParts.whileOn(booth.partyOn, text, "dj.off.party", view));
    }

    private static Region number(Booth booth, Desk.PartyNumber party) {
        Messages text = booth.club.text;
        Integer number = party.number();
        Node counts = styled(
                column(
                        label(text.get("dj.active", party.active()), "title"),
                        label(text.get("dj.adults", party.adults()), "small")),
                "words");
        Region tile = tile(
                styled(
                        row(
                                label(number.toString(), "huge", "party-number"),
                                growing(new StackPane(counts)),
                                new FontIcon(Feather.CROSSHAIR)),
                        "party"),
                () -> booth.aim.set(number.equals(booth.aim.get()) ? null : number));
        booth.aim.when(inScene(tile)).subscribe(aimed -> Choice.mark(tile, number.equals(aimed)));
        return named("number-" + number, tile);
    }
}
