package de.lokaltreu.server.areas.club;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.settings.ClubRoutes;
import de.lokaltreu.api.club.settings.ClubSettingsChange;
import de.lokaltreu.api.club.settings.Venue;
import de.lokaltreu.api.devices.Station;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.areas.club.birthdays.BirthdayGreetings;
import de.lokaltreu.server.areas.club.birthdays.Birthdays;
import de.lokaltreu.server.areas.club.chat.ChatEndpoints;
import de.lokaltreu.server.areas.club.chat.ChatRestoreRules;
import de.lokaltreu.server.areas.club.chat.MessageExpiry;
import de.lokaltreu.server.areas.club.cloakroom.Cloakroom;
import de.lokaltreu.server.areas.club.door.BarGuest;
import de.lokaltreu.server.areas.club.door.CurfewNotices;
import de.lokaltreu.server.areas.club.door.DoorEndpoints;
import de.lokaltreu.server.areas.club.door.EventAges;
import de.lokaltreu.server.areas.club.figures.NightReport;
import de.lokaltreu.server.areas.club.groups.ClubGroups;
import de.lokaltreu.server.areas.club.guestpage.GuestEndpoints;
import de.lokaltreu.server.areas.club.guests.ClubStaff;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.offline.OfflineEndpoints;
import de.lokaltreu.server.areas.club.orders.OrderEndpoints;
import de.lokaltreu.server.areas.club.privacy.GuestPrivacy;
import de.lokaltreu.server.areas.club.privacy.GuestRestraints;
import de.lokaltreu.server.areas.club.restore.ClubRestoreRules;
import de.lokaltreu.server.areas.club.restore.GuestRestoreRules;
import de.lokaltreu.server.areas.club.sample.SampleNights;
import de.lokaltreu.server.areas.club.settings.ChangeSettings;
import de.lokaltreu.server.areas.club.settings.ClubDirectory;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.areas.club.show.ShowEndpoints;
import de.lokaltreu.server.kernel.jobs.Job;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.accounts.LiveTopics;
import de.lokaltreu.server.platform.accounts.SignUp;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.area.Extensions;
import de.lokaltreu.server.platform.devices.DeviceEraser;
import de.lokaltreu.server.platform.events.EventFilter;
import de.lokaltreu.server.platform.legal.LegalTemplate;
import de.lokaltreu.server.platform.members.AdmitMember;
import de.lokaltreu.server.platform.members.JoinListener;
import de.lokaltreu.server.platform.members.MemberEraser;
import de.lokaltreu.server.platform.members.RestraintListener;
import de.lokaltreu.server.platform.messaging.sms.TextMessages;
import de.lokaltreu.server.platform.onboarding.AreaInitializer;
import de.lokaltreu.server.platform.onboarding.DemoTenant;
import de.lokaltreu.server.platform.privacy.MemberExporter;
import de.lokaltreu.server.platform.restore.RestoreRules;
import de.lokaltreu.server.platform.retention.ExpiredDataCleaner;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jooq.impl.DSL;

/** A night from the door to the cloakroom. */
public final class ClubArea implements Area {

    private final Transactions transactions;
    private final PublicAddress address;
    private final SignUp signUp;
    private final AdmitMember admitMember;
    private final TextMessages sms;

    public ClubArea(PlatformServices platform) {
        transactions = platform.transactions();
        address = platform.address();
        signUp = platform.signUp();
        admitMember = platform.admitMember();
        sms = platform.sms();
    }

    @Override
    public AreaName name() {
        return AreaName.CLUB;
    }

    @Override
    public void addRoutes(Endpoints endpoints) {
        addSettings(endpoints);
        GuestEndpoints.addTo(endpoints, signUp, admitMember, sms);
        DoorEndpoints.addTo(endpoints, address);
        OrderEndpoints.addTo(endpoints, sms);
        Cloakroom.addTo(endpoints);
        OfflineEndpoints.addTo(endpoints);
        Birthdays.addTo(endpoints);
        NightReport.addTo(endpoints);
        ShowEndpoints.addTo(endpoints);
        ChatEndpoints.addTo(endpoints);
    }

    private void addSettings(Endpoints endpoints) {
        endpoints
                .add(ClubRoutes.VENUE, this::venue)
                .tenantFrom((request, none) -> Optional.of(request.id()), CoreError.NOT_FOUND);
        endpoints
                .add(ClubRoutes.FIND_VENUE, (request, query) -> venue(request))
                .tenantFrom(
                        (request, query) -> ClubDirectory.find(request.work(), query.shortName()), CoreError.NOT_FOUND);
        endpoints.add(ClubRoutes.SETTINGS, request -> CurrentClub.settings(request.work(), address.url(), sms));
        endpoints.addWithPatch(
                ClubRoutes.CHANGE_SETTINGS,
                request -> ClubSettingsChange.allOf(CurrentClub.settings(request.work(), address.url(), sms)),
                (request, change) -> {
                    ChangeSettings.run(request.work(), change);
                    return CurrentClub.settings(request.work(), address.url(), sms);
                });
        endpoints.add(ClubRoutes.GROUP, request -> ClubGroups.show(request.work()));
        endpoints
                .add(ClubRoutes.PROPOSE, (request, wanted) -> ClubGroups.propose(request.work(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(
                ClubRoutes.ANSWER,
                (request, answer) -> ClubGroups.answer(request.work(), request.id(), answer.agree()));
        endpoints.add(ClubRoutes.LEAVE_GROUP, request -> ClubGroups.leave(request.work()));
    }

    private Venue venue(RequestContext request) {
        return CurrentClub.venue(request.work(), CurrentClub.read(request.work()), admitMember);
    }

    @Override
    public void addExtensions(Extensions extensions) {
        extensions.add(AreaInitializer.class, CurrentClub::found);
        extensions.add(AreaInitializer.class, work -> GuestStatuses.enrol(work, DSL.noCondition()));
        extensions.add(Job.class, job("club-door", Duration.ofSeconds(15), CurfewNotices::patrol));
        extensions.add(Job.class, job("club-birthdays", Duration.ofSeconds(30), BirthdayGreetings::sendIfDue));
        extensions.add(Job.class, job("club-nights", Duration.ofMinutes(1), Cloakroom::closePastNight));
        extensions.add(
                Job.class, new Job("club-fleeting", Duration.ofSeconds(5), () -> MessageExpiry.sweep(transactions)));
        extensions.add(JoinListener.class, GuestStatuses::enrolActor);
        extensions.add(EventFilter.class, EventAges::fitActor);
        extensions.add(LiveTopics.class, work -> {
            BarGuest.refuseConnection(work);
            return List.of();
        });
        extensions.add(ExpiredDataCleaner.class, GuestPrivacy::cleanUp);
        extensions.add(MemberExporter.class, GuestPrivacy::exportActor);
        extensions.add(MemberEraser.class, GuestPrivacy::erase);
        extensions.add(RestraintListener.class, GuestRestraints::lifted);
        extensions.add(DeviceEraser.class, ClubStaff::forget);
        extensions.add(RestoreRules.class, new GuestRestoreRules());
        extensions.add(RestoreRules.class, new ClubRestoreRules());
        extensions.add(RestoreRules.class, new ChatRestoreRules());
        extensions.add(LegalTemplate.class, LegalTemplate.beside(ClubArea.class, "legal_passages.txt"));
        extensions.add(
                DemoTenant.class,
                new DemoTenant(
                        "Club Hafenlicht",
                        Optional.of(Station.DOOR),
                        (inDemo, tenantId, publicUrl) -> new SampleNights(inDemo, tenantId).fill(publicUrl)));
    }

    private Job job(String name, Duration every, Consumer<UnitOfWork> action) {
        return new Job(name, every, () -> transactions.inEachTenantWith(name(), action));
    }
}
