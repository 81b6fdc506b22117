package de.lokaltreu.kiosk.cloakroom;

import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.desktop.sound.Sound;
import de.lokaltreu.kiosk.club.ClubContext;
import de.lokaltreu.kiosk.club.OutcomeSignal;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What has just been taken in or handed out. Each stays until the next, since staff walk to the rail and back. */
final class CloakroomStationModel {

    /** Either the item to fetch, or why there is none. */
    record HandOut(@Nullable CloakroomItem item, String refusal) {}

    final ObjectProperty<@Nullable CloakroomItem> takenIn = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable HandOut> handOut = new SimpleObjectProperty<>();
    /** The guest who has just shown her pass in place of a ticket. */
    final ObjectProperty<@Nullable UUID> passHolder = new SimpleObjectProperty<>();

    private final ClubContext club;

    CloakroomStationModel(ClubContext club) {
        this.club = club;
    }

    static boolean isTicket(String code) {
        return code.toUpperCase(Locale.ROOT).startsWith(Ticket.PREFIX);
    }

    void takeIn(NewItem wanted, Consumer<CloakroomItem> then) {
        takenIn.set(null);
        club.requests.send(
                club.action("takeIn.title", wanted.description()), CloakroomRoutes.TAKE_IN, null, wanted, item -> {
                    takenIn.set(item);
                    club.play(Sound.DONE);
                    then.accept(item);
                });
    }

    void handOut(String code) {
        handOut.set(null);
        if (isTicket(code)) {
            club.requests.send(
                    club.text.get("handOut.title"),
                    CloakroomRoutes.HAND_OUT_BY_TICKET,
                    null,
                    new Ticket(code),
                    this::handedOut,
                    this::refused);
        } else {
            passHolder.set(null);
            Pass.read(code)
                    .ifPresentOrElse(
                            pass -> passHolder.set(pass.accountId()), () -> refuse(club.text.get("handOut.noTicket")));
        }
    }

    void handOutWithoutTicket(CloakroomItem item) {
        handOut.set(null);
        club.requests.send(
                club.action("item.handOut", club.text.get("item.title", item.number())),
                CloakroomRoutes.HAND_OUT,
                item.id(),
                None.NONE,
                this::handedOut,
                this::refused);
    }

    private void handedOut(CloakroomItem item) {
        handOut.set(new HandOut(item, ""));
        club.play(OutcomeSignal.YES.sound());
    }

    private void refused(Exception refusal) {
        refuse(club.sentence(refusal));
    }

    private void refuse(String why) {
        handOut.set(new HandOut(null, why));
        club.play(OutcomeSignal.NO.sound());
    }
}
