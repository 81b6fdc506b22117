package de.lokaltreu.server.areas.club.guestpage;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.server.areas.club.door.CheckIns;
import de.lokaltreu.server.areas.club.door.CheckOuts;
import de.lokaltreu.server.areas.club.guests.AgeRecords;
import de.lokaltreu.server.areas.club.guests.GuestPhones;
import de.lokaltreu.server.areas.club.guests.GuestPhotos;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.guests.JoinClub;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;

/** The routes on which guests join and see to themselves. */
public final class GuestEndpoints {

    private GuestEndpoints() {}

    public static void addTo(Endpoints endpoints, SignUp signUp, AdmitMember admitMember, TextMessages sms) {
        var show = new ShowGuest(sms, admitMember);
        endpoints
                .add(GuestRoutes.JOIN, new JoinClub(signUp, admitMember)::run)
                .hashingPassword()
                .honouringKey();
        endpoints.add(GuestRoutes.ME, call -> show.acting(call.work()));
        endpoints.add(GuestRoutes.STATE_DATE_OF_BIRTH, (call, stated) -> {
            if (!AgeRecords.state(call.work(), stated.dateOfBirth())
                    && !stated.dateOfBirth()
                            .equals(GuestStatuses.acting(call.work()).row().getDateOfBirth())) {
                throw Refusal.of(ClubError.DATE_OF_BIRTH_SET);
            }
            return show.acting(call.work());
        });
        endpoints.addWithPatch(
                GuestRoutes.CHANGE_PREFERENCES, call -> show.acting(call.work()).preferences(), (call, wanted) -> {
                    choose(call.work(), wanted);
                    return show.acting(call.work());
                });
        endpoints
                .add(GuestRoutes.SET_PHOTO, (call, upload) -> {
                    GuestPhotos.set(call.work(), upload);
                    return show.acting(call.work());
                })
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(GuestRoutes.REMOVE_PHOTO, call -> {
            GuestPhotos.remove(call.work());
            return show.acting(call.work());
        });
        endpoints.add(GuestRoutes.PHOTO, call -> GuestPhotos.show(call.work(), call.id()));
        endpoints.add(GuestRoutes.SEND_PHONE_CODE, (call, number) -> {
            GuestPhones.sendCode(call.work(), number.phone(), sms);
            return show.acting(call.work());
        });
        // The limit also bounds the guesses that arrive together, before a wrong one has been counted.
        endpoints
                .add(GuestRoutes.CONFIRM_PHONE, (call, typed) -> {
                    GuestPhones.confirm(call, typed.code());
                    return show.acting(call.work());
                })
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.PASSWORD_CHECKS);
        endpoints
                .add(GuestRoutes.CHECK_IN, (call, scanned) -> CheckIns.alone(call.work(), scanned.code()))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(GuestRoutes.CHECK_OUT, call -> {
            CheckOuts.run(call.work(), GuestStatuses.acting(call.work()).id());
            return show.acting(call.work());
        });
    }

    public static void choose(UnitOfWork work, Preferences wanted) {
        var changed = new ClubGuestsRecord();
        changed.setLanguage(wanted.language());
        changed.setNamedByDj(wanted.namedByDj());
        changed.setWantsOffer(wanted.birthdayOffer());
        GuestStatuses.change(work, work.actorId(), changed);
    }
}
