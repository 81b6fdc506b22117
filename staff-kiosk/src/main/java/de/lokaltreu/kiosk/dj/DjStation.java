package de.lokaltreu.kiosk.dj;

import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.Parts.inScene;

import de.lokaltreu.kiosk.club.ClubStation;
import de.lokaltreu.kiosk.club.Deck;
import de.lokaltreu.kiosk.club.Screen;
import de.lokaltreu.kiosk.station.RunningStation;
import de.lokaltreu.kiosk.station.Workplace;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The DJ's desk: the live show, party mode, the lottery and the birthdays. */
public final class DjStation {
    private DjStation() {}

    public static RunningStation at(Workplace place) {
        return new ClubStation(place, features -> true, DjStation::furnish);
    }

    private static void furnish(Deck deck) {
        Booth booth = new Booth(deck.club, inScene(deck));
        styled(deck, "dj");
        deck.addBanner(OnAir.of(deck, booth));
        Node light = DjParts.whileOn(booth.showOn, deck.club.text, "dj.off.show", new LightView(deck, booth).view());
        deck.addTab("light", Feather.SUN, Screen.of(light));
        deck.addTab("message", Feather.MESSAGE_SQUARE, MessageView.of(deck, booth));
        deck.addTab("countdown", Feather.CLOCK, CountdownView.of(deck, booth));
        deck.addTab("party", Feather.HASH, PartyView.of(deck, booth));
        deck.addTab("lottery", Feather.AWARD, new LotteryView(deck, booth).screen());
        deck.addTab("birthdays", Feather.GIFT, BirthdaysView.of(deck, booth));
    }
}
