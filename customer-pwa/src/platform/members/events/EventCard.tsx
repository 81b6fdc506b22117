import { CalendarDays, IdCard, MapPin, Users } from "lucide";
import { useState } from "preact/hooks";
import type { Wire } from "../../../shell/http/wire";
import { Icon } from "../../../shell/page/Screen";
import { fromTo } from "../../../shell/formats/dates";
import { Done } from "../../../shell/widgets/Form";
import { PagedList, usePages } from "../../../shell/widgets/PagedList";
import { ActionButton, AskingButton } from "../shared/ActionButton";
import { useLiveRefresh, useGroup } from "../shared/group";
import { editsFrom, EventFields } from "./EventFields";
import { t } from "./texts";

export function EventCard({ event, past }: { event: Wire["Event"]; past: boolean }) {
  const { api, tenant, change } = useGroup();
  const { id, details, organizer, attendees, coming } = event;
  const attend = () =>
    change(
      api.put("/v1/events/{id}/attendance", {
        id,
        body: { coming: !coming },
        what: `${details.title}: ${t(coming ? "withdraw" : "attend")}`,
      }),
    );
  return (
    <>
      <h2>{details.title}</h2>
      <div class="facts">
        <p class="with-icon">
          <Icon of={CalendarDays} />
          {fromTo(details.startsAt, details.endsAt, tenant.timeZone)}
        </p>
        {details.place && (
          <p class="with-icon">
            <Icon of={MapPin} />
            {details.place}
          </p>
        )}
        <Ages details={details} />
        <p class="with-icon">
          <Icon of={Users} />
          {attendees === 0 ? t("nobody") : t("attendees", { count: attendees })}
        </p>
      </div>
      {details.text && <p class="as-typed">{details.text}</p>}
      {organizer && <p class="quiet">{t("organizer", { name: organizer.displayName })}</p>}
      {coming && <Done>{t(past ? "youCame" : "youCome")}</Done>}
      {!past && (
        <ActionButton task={attend} primary={!coming}>
          {t(coming ? "withdraw" : "attend")}
        </ActionButton>
      )}
      {event.mayChange && attendees > 0 && <Attendees id={id} />}
      {event.mayChange && !past && <Organizing event={event} />}
    </>
  );
}

function Ages({ details: { minAge, maxAge } }: { details: Wire["EventDetails"] }) {
  if (!minAge && !maxAge) return null;
  return (
    <p class="with-icon">
      <Icon of={IdCard} />
      {t(minAge && maxAge ? "betweenAges" : minAge ? "fromAge" : "upToAge", { min: minAge ?? "", max: maxAge ?? "" })}
    </p>
  );
}

function Organizing({ event: { id, details } }: { event: Wire["Event"] }) {
  const { api, tenant, change } = useGroup();
  return (
    <div class="segments">
      <AskingButton
        label={t("change")}
        question={t("changeQuestion")}
        action={t("save")}
        onConfirm={(fields) =>
          change(
            api.patch("/v1/events/{id}", {
              id,
              body: editsFrom(fields, tenant.timeZone),
              what: `${t("changeQuestion")}: ${details.title}`,
            }),
          )
        }
      >
        <EventFields stored={details} />
      </AskingButton>
      <AskingButton
        label={t("cancel")}
        question={t("cancelQuestion", { title: details.title })}
        action={t("cancelYes")}
        onConfirm={() => change(api.delete("/v1/events/{id}", { id, what: `${t("cancelYes")}: ${details.title}` }))}
        dangerous
      >
        <p>{t("cancelHelp")}</p>
      </AskingButton>
    </div>
  );
}

function Attendees({ id }: { id: string }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t("whoComes")}</summary>
      {open && <AttendeeList id={id} />}
    </details>
  );
}

function AttendeeList({ id }: { id: string }) {
  const { api } = useGroup();
  const people = useLiveRefresh(
    usePages((at) => api.get("/v1/events/{id}/attendees", { id, query: at })),
    "event.changed",
  );
  return (
    <div class="stack">
      <PagedList from={people} empty={t("nobody")}>
        {({ displayName }) => displayName}
      </PagedList>
    </div>
  );
}
