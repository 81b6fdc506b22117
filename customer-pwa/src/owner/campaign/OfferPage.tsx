import { useState } from "preact/hooks";
import type { Wire } from "../../shell/api/wire";
import { todayIn } from "../../widgets/dates";
import { Choice, Field, Form, type Fields } from "../../widgets/Form";
import { Loaded } from "../../widgets/Loaded";
import { useReading } from "../../widgets/useReading";
import { Page, type InShop } from "../Page";
import { t } from "../texts";

type Offer = Wire["OfferSettings"];

export function OfferPage({ api, shop }: InShop) {
  const offer = useReading(() => api.get("/v1/offer"));
  return (
    <Page shop={shop} title={t("offer")} lead={t("offerLead")}>
      <Loaded from={offer}>{(stored) => <OfferForm api={api} shop={shop} stored={stored} />}</Loaded>
    </Page>
  );
}

function OfferForm({ api, shop, stored }: InShop & { stored: Offer }) {
  const [saved, setSaved] = useState(stored);
  // Whoever writes a first offer means it to be seen.
  const [active, setActive] = useState(stored.active || !stored.title);
  const [firstDay, setFirstDay] = useState(stored.firstDay ?? "");

  async function save({ text }: Fields) {
    const days = { firstDay: firstDay || null, lastDay: text("lastDay") || null };
    setSaved(
      await api.put("/v1/offer", { body: { title: text("title"), body: text("body") || null, ...days, active } }),
    );
  }
  return (
    <Form action={t("save")} done={`${t("saved")} ${t(showing(saved, todayIn(shop.timeZone)))}`} onSubmit={save}>
      <Field
        name="title"
        label={t("offerTitle")}
        maxLength={80}
        defaultValue={stored.title}
        placeholder={t("offerExample")}
        required={active}
      />
      <Field
        name="body"
        label={t("offerBody")}
        type="textarea"
        maxLength={280}
        defaultValue={stored.body ?? ""}
        hint={t("offerBodyHint")}
      />
      <Field
        name="firstDay"
        label={t("firstDay")}
        type="date"
        defaultValue={stored.firstDay ?? ""}
        onInput={(event) => setFirstDay(event.currentTarget.value)}
      />
      <Field
        name="lastDay"
        label={t("lastDay")}
        type="date"
        defaultValue={stored.lastDay ?? ""}
        min={firstDay}
        hint={t("daysHint")}
      />
      <Choice label={t("showOffer")} checked={active} onChange={setActive} />
    </Form>
  );
}

function showing({ active, firstDay, lastDay }: Offer, today: string) {
  if (!active) return "offerOff";
  if (firstDay && today < firstDay) return "offerLater";
  return lastDay && today > lastDay ? "offerOver" : "offerShows";
}
