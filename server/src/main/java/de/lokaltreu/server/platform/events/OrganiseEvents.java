package de.lokaltreu.server.platform.events;

import static de.lokaltreu.server.schema.Tables.EVENTS;
import static de.lokaltreu.server.schema.Tables.EVENT_ATTENDEES;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.events.EventDetails;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.live.CoreLiveEvent;
import de.lokaltreu.api.members.NoticeKind;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.live.Topic;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.members.Notices;
import de.lokaltreu.server.platform.members.TypedText;
import de.lokaltreu.server.platform.messaging.mail.MailTemplate;
import de.lokaltreu.server.schema.tables.records.EventAttendeesRecord;
import de.lokaltreu.server.schema.tables.records.EventsRecord;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** Creates, changes and cancels events, and notes who is coming. */
public final class OrganiseEvents {
    private final Areas areas;

    public OrganiseEvents(Areas areas) {
        this.areas = areas;
    }

    public void addTo(Endpoints endpoints) {
        endpoints.add(EventRoutes.LIST, (call, query) -> ShowEvents.page(call.work(), query, forActor(call.work())));
        endpoints.add(EventRoutes.ATTENDEES, (call, query) -> ShowEvents.attendees(call.work(), call.id(), query));
        endpoints
                .add(EventRoutes.CREATE, (call, details) -> create(call.work(), details))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .addWithPatch(
                        EventRoutes.CHANGE,
                        call -> ShowEvents.one(call.work(), call.id()).details(),
                        (call, details) -> change(call.work(), call.id(), details))
                .forEach(change -> change.limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS));
        endpoints.add(EventRoutes.CANCEL, call -> cancel(call.work(), call.id()));
        endpoints.add(EventRoutes.ATTEND, (call, wanted) -> {
            if (wanted.coming() && !call.sql().fetchExists(EVENTS, EVENTS.ID.eq(call.id()), forActor(call.work()))) {
                throw Refusal.notFound();
            }
            return attend(call.work(), call.id(), wanted.coming());
        });
    }

    private Condition forActor(UnitOfWork work) {
        if (Members.role(work, work.actorId()) != Role.MEMBER) {
            return DSL.noCondition();
        }
        List<Condition> ofAreas = areas.switchedOn(work, EventFilter.class).stream()
                .map(filter -> filter.forActor(work))
                .toList();
        return DSL.trueCondition().and(DSL.and(ofAreas)).or(EVENTS.ORGANIZER_ID.eq(work.actorId()));
    }

    private Event create(UnitOfWork work, EventDetails details) {
        if (Members.role(work, work.actorId()) == Role.MEMBER
                && areas.switchedOn(work, OrganiserRule.class).stream()
                        .noneMatch(rule -> rule.letsActorOrganise(work))) {
            throw Refusal.of(CoreError.RANK_TOO_LOW);
        }
        if (!details.endsAt().isAfter(work.now())) {
            throw Refusal.invalid("endsAt", Expectation.IN_FUTURE);
        }
        return ShowEvents.one(work, add(work, details));
    }

    /** With the actor as its organizer. */
    public static UUID add(UnitOfWork work, EventDetails details) {
        EventsRecord event = row(details);
        event.setId(Ids.next());
        event.setOrganizerId(work.actorId());
        work.insert(event);
        changed(work, CoreAuditAction.EVENT_CREATED, event.getId());
        return event.getId();
    }

    private static Event change(UnitOfWork work, UUID id, EventDetails details) {
        EventsRecord before = lockToChange(work, id);
        EventsRecord after = row(details);
        work.sql().update(EVENTS).set(after).where(EVENTS.ID.eq(id)).execute();
        boolean moved = !before.getStartsAt().equals(after.getStartsAt())
                || !Objects.equals(before.getPlace(), after.getPlace());
        if (moved) {
            tellAttendees(work, id, NoticeKind.EVENT_MOVED, after);
        }
        changed(work, CoreAuditAction.EVENT_CHANGED, id);
        return ShowEvents.one(work, id);
    }

    private static None cancel(UnitOfWork work, UUID id) {
        tellAttendees(work, id, NoticeKind.EVENT_CANCELLED, lockToChange(work, id));
        work.sql().deleteFrom(EVENTS).where(EVENTS.ID.eq(id)).execute();
        changed(work, CoreAuditAction.EVENT_CANCELLED, id);
        return None.NONE;
    }

    /** Keeps the event from being cancelled until the commit. */
    public static EventsRecord hold(UnitOfWork work, UUID id) {
        return work.sql()
                .selectFrom(EVENTS)
                .where(EVENTS.ID.eq(id))
                .forKeyShare()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
    }

    public static Event attend(UnitOfWork work, UUID id, boolean coming) {
        work.locks().tenantShared();
        if (!hold(work, id).getEndsAt().isAfter(work.now())) {
            throw Refusal.of(CoreError.EVENT_OVER);
        }
        if (coming) {
            work.sql()
                    .insertInto(EVENT_ATTENDEES)
                    .set(new EventAttendeesRecord(work.tenantId(), id, work.actorId(), work.now()))
                    .onConflictDoNothing()
                    .execute();
        } else {
            work.sql()
                    .deleteFrom(EVENT_ATTENDEES)
                    .where(EVENT_ATTENDEES.EVENT_ID.eq(id), EVENT_ATTENDEES.MEMBER_ID.eq(work.actorId()))
                    .execute();
        }
        // Not to everyone, or each yes would have every open page read the list again.
        work.afterCommit().announce(Topic.member(work.tenantId(), work.actorId()), CoreLiveEvent.EVENT_CHANGED, id);
        Event event = ShowEvents.one(work, id);
        if (event.organizer() != null && !event.organizer().id().equals(work.actorId())) {
            work.afterCommit()
                    .announce(Topic.member(work.tenantId(), event.organizer().id()), CoreLiveEvent.EVENT_CHANGED, id);
        }
        return event;
    }

    private static EventsRecord lockToChange(UnitOfWork work, UUID id) {
        work.locks().tenantShared();
        EventsRecord event = work.sql()
                .selectFrom(EVENTS)
                .where(EVENTS.ID.eq(id))
                .forUpdate()
                .fetchOptional()
                .orElseThrow(Refusal::notFound);
        if (!ShowEvents.one(work, id).mayChange()) {
            throw Refusal.of(CoreError.RANK_TOO_LOW);
        }
        return event;
    }

    private static EventsRecord row(EventDetails details) {
        var event = new EventsRecord();
        event.setTitle(TypedText.name(details.title(), "title"));
        event.setDescription(TypedText.orNull(details.text()));
        event.setPlace(TypedText.orNull(details.place()));
        event.setStartsAt(details.startsAt().truncatedTo(ChronoUnit.SECONDS));
        event.setEndsAt(details.endsAt().truncatedTo(ChronoUnit.SECONDS));
        if (!event.getEndsAt().isAfter(event.getStartsAt())) {
            throw Refusal.invalid("endsAt", Expectation.AFTER_START);
        }
        if (details.minAge() != null && details.maxAge() != null && details.maxAge() < details.minAge()) {
            throw Refusal.invalid("maxAge", Expectation.AT_LEAST, details.minAge());
        }
        event.setMinAge(details.minAge());
        event.setMaxAge(details.maxAge());
        return event;
    }

    private static void tellAttendees(UnitOfWork work, UUID id, NoticeKind kind, EventsRecord event) {
        if (event.getEndsAt().isAfter(work.now())) {
            Notices.tellAll(
                    work,
                    DSL.select(EVENT_ATTENDEES.MEMBER_ID)
                            .from(EVENT_ATTENDEES)
                            .where(EVENT_ATTENDEES.EVENT_ID.eq(id), EVENT_ATTENDEES.MEMBER_ID.ne(work.actorId())),
                    kind,
                    event.getTitle(),
                    MailTemplate.moment(event.getStartsAt(), work.zone()));
        }
    }

    private static void changed(UnitOfWork work, AuditAction action, UUID id) {
        work.audit(action, id);
        work.afterCommit().announce(Topic.membersOf(work.tenantId()), CoreLiveEvent.EVENT_CHANGED, id);
    }
}
