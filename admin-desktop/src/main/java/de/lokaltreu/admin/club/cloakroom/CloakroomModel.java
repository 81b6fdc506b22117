package de.lokaltreu.admin.club.cloakroom;

import de.lokaltreu.admin.state.Change;
import de.lokaltreu.admin.state.InputValues;
import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.ShopContext;
import de.lokaltreu.api.club.ClubLiveEvent;
import de.lokaltreu.api.club.cloakroom.CloakroomItem;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.cloakroom.ItemQuery;
import de.lokaltreu.api.club.cloakroom.NameQuery;
import de.lokaltreu.api.club.cloakroom.NewItem;
import de.lokaltreu.api.club.cloakroom.Ticket;
import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The cloakroom's items as they are narrowed, and its job. */
final class CloakroomModel {
    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Optional<CloakroomItem.ItemState>> state = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty earlier = new SimpleBooleanProperty();
    final PagedList<CloakroomItem> items;
    private final ApiClient api;

    CloakroomModel(ShopContext shop, Scope scope) {
        api = shop.api();
        items = new PagedList<>(reading -> shop.watchCalmly(scope, reading, ClubLiveEvent.CLOAKROOM_CHANGED), source());
        Runnable narrow = () -> items.switchTo(source());
        scope.afterTyping(search, narrow);
        state.subscribe((before, now) -> narrow.run());
        earlier.subscribe((before, now) -> narrow.run());
    }

    /** Blocks. */
    List<Person> guestsInside(String name) {
        return api.call(CloakroomRoutes.GUESTS, new NameQuery(name)).items();
    }

    Change<CloakroomItem> takingIn(String description, @Nullable Person guest) {
        NewItem item = new NewItem(description.strip(), null, guest == null ? null : guest.id());
        return Change.of(sender -> sender.send(api, CloakroomRoutes.TAKE_IN, item))
                .unless(description.isBlank(), "item.description.missing");
    }

    Change<CloakroomItem> handingOut(String ticket) {
        return Change.of(sender -> sender.send(api, CloakroomRoutes.HAND_OUT_BY_TICKET, new Ticket(ticket.strip())))
                .unless(ticket.isBlank(), "item.ticket.missing");
    }

    Change<CloakroomItem> applying(Route<None, CloakroomItem> decision, CloakroomItem item) {
        return Change.of(sender -> sender.sendOn(api, decision, item.id()));
    }

    private Function<@Nullable String, Page<CloakroomItem>> source() {
        String text = InputValues.orNull(search);
        CloakroomItem.ItemState wanted = state.get().orElse(null);
        Boolean before = earlier.get() ? true : null;
        return cursor -> api.call(CloakroomRoutes.ITEMS, new ItemQuery(cursor, text, wanted, before, null));
    }
}
