package de.lokaltreu.api.club.door;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.DOOR;

import de.lokaltreu.api.club.profile.PhoneNumber;
import de.lokaltreu.api.club.profile.Visit;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The door's job, which an admin may do too. */
public final class DoorRoutes {
    public static final Route<None, DoorState> STATE = Route.get(
                    "/v1/club/door", "The head count, and the minors to look for")
            .by(DOOR, ADMIN)
            .answers(200, DoorState.class);

    public static final Route<CheckIn, Verdict> CHECK_IN = Route.post(
                    "/v1/club/check-ins", "Admit a guest, or say why not")
            .by(DOOR, ADMIN)
            .takes(CheckIn.class)
            .answers(200, Verdict.class);

    public static final Route<CheckOut, GuestFile> CHECK_OUT = Route.post(
                    "/v1/club/check-outs", "Check a guest out; nothing happens to one who is outside")
            .by(DOOR, ADMIN)
            .takes(CheckOut.class)
            .answers(200, GuestFile.class);

    public static final Route<WalkIns, DoorState> COUNT = Route.post(
                    "/v1/club/walk-ins", "Count people without an account in or out")
            .by(DOOR, ADMIN)
            .takes(WalkIns.class)
            .answers(200, DoorState.class);

    public static final Route<None, EntranceCode> ENTRANCE_CODE = Route.get(
                    "/v1/club/entrance-code", "The changing code with which guests check in alone")
            .by(DOOR, ADMIN)
            .answers(200, EntranceCode.class);

    public static final Route<GuestQuery, Page<GuestFile>> GUESTS = Route.get("/v1/club/guests", "The club's guests")
            .by(DOOR, ADMIN)
            .takes(GuestQuery.class)
            .answersPageOf(GuestFile.class);

    public static final Route<None, GuestFile> GUEST =
            Route.get("/v1/club/guests/{id}", "One guest").by(DOOR, ADMIN).answers(200, GuestFile.class);

    public static final Route<None, Page<Visit>> VISITS = Route.get(
                    "/v1/club/guests/{id}/visits", "A guest's latest visits")
            .by(ADMIN)
            .answersPageOf(Visit.class);

    public static final Route<Verification, GuestFile> VERIFY = Route.put(
                    "/v1/club/guests/{id}/verification", "Record that an ID was seen, and its date of birth")
            .by(DOOR, ADMIN)
            .takes(Verification.class)
            .answers(200, GuestFile.class);

    public static final Route<PhoneNumber, GuestFile> CONFIRM_PHONE = Route.put(
                    "/v1/club/guests/{id}/phone", "Record a number that rang in the guest's hand")
            .by(DOOR, ADMIN)
            .takes(PhoneNumber.class)
            .answers(200, GuestFile.class);

    public static final Route<TrustChange, GuestFile> TRUST = Route.put(
                    "/v1/club/guests/{id}/trust", "Trust a guest, or stop doing so")
            .by(DOOR, ADMIN)
            .takes(TrustChange.class)
            .answers(200, GuestFile.class);

    public static final Route<NewBar, GuestFile> BAR_GUEST = Route.put(
                    "/v1/club/guests/{id}/bar", "Bar a guest, who is checked out")
            .by(DOOR, ADMIN)
            .takes(NewBar.class)
            .answers(200, GuestFile.class);

    public static final Route<None, GuestFile> LIFT_BAR = Route.delete(
                    "/v1/club/guests/{id}/bar", "Let a barred guest in again")
            .by(DOOR, ADMIN)
            .answers(200, GuestFile.class);

    public static final Route<None, GuestFile> FAST_LANE = Route.post(
                    "/v1/club/guests/{id}/fast-lane", "Grant the birthday's fast lane, once a year")
            .by(DOOR, ADMIN)
            .answers(200, GuestFile.class);

    public static final Route<ScanUndo, GuestFile> UNDO_SCAN = Route.post(
                    "/v1/club/guests/{id}/undo",
                    "Take back one's own check-in or check-out of a guest, within 15 minutes")
            .by(DOOR, ADMIN)
            .takes(ScanUndo.class)
            .answers(200, GuestFile.class);

    public static final Route<None, None> SETTLE_CONFLICT = Route.delete(
                    "/v1/club/conflicts/{id}", "Take a conflict off the list")
            .by(DOOR, ADMIN)
            .answersNothing();

    private DoorRoutes() {}
}
