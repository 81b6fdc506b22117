package de.lokaltreu.api.club.cloakroom;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.CLOAKROOM;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.members.Person;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The cloakroom's job, which an admin may do too. */
public final class CloakroomRoutes {
    public static final Route<NewItem, CloakroomItem> TAKE_IN = Route.post(
                    "/v1/club/cloakroom/items", "Take an item in")
            .by(CLOAKROOM, ADMIN)
            .takes(NewItem.class)
            .answers(201, CloakroomItem.class);

    public static final Route<ItemQuery, Page<CloakroomItem>> ITEMS = Route.get(
                    "/v1/club/cloakroom/items", "Search the items, or list what is left")
            .by(CLOAKROOM, ADMIN)
            .takes(ItemQuery.class)
            .answersPageOf(CloakroomItem.class);

    public static final Route<NameQuery, Page<Person>> GUESTS = Route.get(
                    "/v1/club/cloakroom/guests", "Up to 20 guests who are inside, by name")
            .by(CLOAKROOM, ADMIN)
            .takes(NameQuery.class)
            .answersPageOf(Person.class);

    public static final Route<Ticket, CloakroomItem> HAND_OUT_BY_TICKET = Route.post(
                    "/v1/club/cloakroom/hand-outs", "Hand out the item of a ticket, once")
            .by(CLOAKROOM, ADMIN)
            .takes(Ticket.class)
            .answers(200, CloakroomItem.class);

    public static final Route<None, CloakroomItem> HAND_OUT = Route.post(
                    "/v1/club/cloakroom/items/{id}/hand-out", "Hand out an item without its ticket, once")
            .by(CLOAKROOM, ADMIN)
            .answers(200, CloakroomItem.class);

    public static final Route<None, CloakroomItem> MARK_LOST = Route.post(
                    "/v1/club/cloakroom/items/{id}/loss", "Mark an item as lost")
            .by(CLOAKROOM, ADMIN)
            .answers(200, CloakroomItem.class);

    public static final Route<None, Page<CloakroomItem>> OWN = Route.get(
                    "/v1/club/me/cloakroom", "The guest's items that are still there or lost, and tonight's others")
            .by(MEMBER)
            .answersPageOf(CloakroomItem.class);

    private CloakroomRoutes() {}
}
