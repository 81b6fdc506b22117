package de.lokaltreu.kiosk.cloakroom;

import static de.lokaltreu.desktop.look.Controls.button;
import static de.lokaltreu.desktop.look.Controls.named;
import static de.lokaltreu.desktop.look.Controls.primary;
import static de.lokaltreu.desktop.look.Controls.styled;
import static de.lokaltreu.kiosk.touch.TouchLayouts.column;
import static de.lokaltreu.kiosk.touch.TouchLayouts.evenly;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.look.Controls;
import de.lokaltreu.desktop.text.MessageBundle;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.StationNavigator;
import de.lokaltreu.kiosk.club.StationScreen;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One item, for a guest without its ticket. */
final class ItemSheet {
    private final StationNavigator navigator;
    private final ClubContext club;
    private final MessageBundle text;
    private final CloakroomStationModel cloakroom;
    private final TicketPrinter slips;

    ItemSheet(StationNavigator navigator, CloakroomStationModel cloakroom, TicketPrinter slips) {
        this.navigator = navigator;
        this.club = navigator.club;
        this.text = club.text;
        this.cloakroom = cloakroom;
        this.slips = slips;
    }

    void open(CloakroomItem item) {
        StackPane sheet = named("item-sheet", new StackPane());
        VBox body = column(ItemTexts.large(club, item), ItemTexts.state(club, item));
        if (item.state() != CloakroomItem.ItemState.HANDED_OUT) {
            body.getChildren().addAll(Controls.text(text.get("item.advice"), "muted"), deeds(item, sheet));
        }
        sheet.getChildren().add(navigator.sheet(text.get("item.title", item.number()), body));
        navigator.open(StationScreen.of(sheet));
    }

    private Node deeds(CloakroomItem item, Node sheet) {
        Button handOut = named(
                "hand-out",
                navigator.sending(primary(
                        button(text.get("item.handOut"), Feather.UPLOAD, () -> cloakroom.handOutWithoutTicket(item)))));
        Button print = named("print-again", button(text.get("slip.again"), Feather.PRINTER, () -> slips.print(item)));
        Button lost = named(
                "mark-lost", button(text.get("item.markLost"), Feather.HELP_CIRCLE, () -> askToMarkLost(item, sheet)));
        return styled(
                item.state() == CloakroomItem.ItemState.LOST
                                || club.offline.getValue().working()
                        ? evenly(print, handOut)
                        : evenly(lost, print, handOut),
                "deeds");
    }

    private void askToMarkLost(CloakroomItem item, Node sheet) {
        navigator.confirm(
                Feather.HELP_CIRCLE,
                text.get("item.lost.question", item.number()),
                text.get("item.lost.consequence"),
                text.get("item.markLost"),
                () -> club.requests.send(
                        club.action("item.markLost", text.get("item.title", item.number())),
                        CloakroomRoutes.MARK_LOST,
                        item.id(),
                        None.NONE,
                        navigator.closing(sheet, this::open)));
    }
}
