import { Client } from "../../../shell/api/Client";
import { Confirmation } from "../../../shell/widgets/Confirmation";
import { Field, type Fields } from "../../../shell/widgets/Form";
import { type InShop, Page } from "../shared/Page";
import { PagedList, type Paging, usePages } from "../../../shell/widgets/PagedList";
import type { Wire } from "../../../shell/http/wire";
import { dateAndTime } from "../../../shell/formats/dates";
import { describeActivity } from "../../../areas/stamps/visits/activity";
import { readableNumber } from "../../../areas/stamps/shared/cardNumber";
import { useLiveEvents } from "../../../shell/api/useLiveEvents";
import { useState } from "preact/hooks";
import { t as cardText } from "../../../areas/stamps/visits/texts";
import { t } from "./texts";

export function ActivityPage({ api, shop }: InShop) {
  const entries = useActivity(api);
  useLiveEvents(api, entries.refresh);
  return (
    <Page shop={shop} title={t("activity")} lead={t("activityLead")}>
      <ActivityList api={api} shop={shop} entries={entries} onTakenBack={entries.refresh} />
    </Page>
  );
}

/** Of the whole shop, or of the card with this number. */
export function useActivity(api: Client, cardNumber?: string): Paging<Wire["Activity"]> {
  return usePages(
    (at) => api.get("/v1/stamps/activity", { query: { ...(cardNumber && { cardNumber }), ...at } }),
    cardNumber,
  );
}

type ListProps = InShop & { onTakenBack: () => Promise<unknown> };

/** Bookings, each with the way to take it back, whole or in part. */
export function ActivityList({ entries, ...props }: ListProps & { entries: Paging<Wire["Activity"]> }) {
  return (
    <PagedList from={entries} empty={t("noActivity")}>
      {(entry) => <Entry entry={entry} {...props} />}
    </PagedList>
  );
}

function Entry({ api, shop, entry, onTakenBack }: ListProps & { entry: Wire["Activity"] }) {
  const { id, kind, cardNumber, stampsTakenBack, takenBackAt } = entry;
  const left = entry.stamps - stampsTakenBack;
  const what = describeActivity(entry);
  const word = kind === "expiry" ? "bringBack" : "takeBack";
  const about = [
    dateAndTime(entry.at, shop.timeZone),
    cardNumber && t("card", { number: readableNumber(cardNumber) }),
    entry.deviceName,
    takenBackAt
      ? cardText(kind === "expiry" ? "broughtBack" : "takenBack")
      : stampsTakenBack > 0 && cardText("takenBackInPart", { count: stampsTakenBack }),
  ]
    .filter(Boolean)
    .join(" · ");
  const [asking, setAsking] = useState(false);

  async function takeBack({ text }: Fields) {
    const stamps = Number(text("stamps") || left);
    const sending = { id, what: `${t(word)}: ${what}` };
    await (stamps < left
      ? api.post("/v1/stamps/activity/{id}/take-back-part", { ...sending, body: { stamps } })
      : api.post("/v1/stamps/activity/{id}/take-back", sending));
    await onTakenBack();
  }

  return (
    <div class="booking">
      <strong>{what}</strong>
      <p class="quiet">{about}</p>
      {!takenBackAt && (kind !== "expiry" || cardNumber) && (
        <button class="button" onClick={() => setAsking(true)}>
          {t(word)}
        </button>
      )}
      {asking && (
        <Confirmation question={what} action={t(`${word}Yes`)} onConfirm={takeBack} onClose={() => setAsking(false)}>
          <p class="quiet">{about}</p>
          <p>
            {t(kind === "expiry" ? "bringBackHelp" : kind === "redemption" ? "takeBackRewardHelp" : "takeBackHelp")}
          </p>
          {left > 1 && (
            <Field
              name="stamps"
              label={t("howMany")}
              type="number"
              min={1}
              max={left}
              defaultValue={String(left)}
              required
            />
          )}
        </Confirmation>
      )}
    </div>
  );
}
