import { useState } from "preact/hooks";
import type { Wire } from "../../shell/api/wire";
import { Mistake } from "../../shell/Failure";
import { useAction } from "../../shell/useAction";
import { t } from "../texts";
import { moment } from "../widgets/dates";
import { Choice } from "../widgets/Form";
import { Loaded, Page, type InShop } from "../widgets/Page";
import { useReading } from "../widgets/useReading";
import { isRefused, whatHappened, whoDidIt, whyRefused, word } from "./wording";

const TOPICS = ["stamp", "reward", "card", "device", "account", "campaign", "offer", "referral", "plan"] as const;

interface Entries {
  items: Wire["AuditEntry"][];
  next?: string | null;
}

export function AuditPage({ api, shop }: InShop) {
  const [topic, setTopic] = useState("");
  const [onlyRefused, setOnlyRefused] = useState(false);
  const filter = { ...(topic && { action: topic }), ...(onlyRefused && { refused: "true" }) };
  const subject = JSON.stringify(filter);
  const read = (cursor?: string | null) => api.get("/v1/audit", { query: { ...filter, ...(cursor && { cursor }) } });
  const newest = useReading(() => read(), subject);

  return (
    <Page shop={shop} title={t("audit")} lead={t("auditLead")}>
      <div class="labelled">
        <label for="topic">{t("topic")}</label>
        <select id="topic" class="field" value={topic} onChange={(event) => setTopic(event.currentTarget.value)}>
          <option value="">{word("topic.all")}</option>
          {TOPICS.map((each) => (
            <option key={each} value={each}>
              {word(`topic.${each}`)}
            </option>
          ))}
        </select>
        <Choice label={t("onlyRefused")} checked={onlyRefused} onChange={setOnlyRefused} />
      </div>
      <Loaded from={newest}>
        {(first) => <Log key={subject} first={first} read={read} timeZone={shop.timeZone} />}
      </Loaded>
    </Page>
  );
}

function Log(props: { first: Entries; read: (cursor?: string | null) => Promise<Entries>; timeZone: string }) {
  const [{ items, next }, setShown] = useState(props.first);
  const older = useAction(async () => {
    const page = await props.read(next);
    setShown({ items: [...items, ...page.items], next: page.next });
  });

  if (items.length === 0) return <p>{t("noEntries")}</p>;
  return (
    <>
      <ul class="panel log">
        {items.map((entry) => (
          <li key={entry.id}>
            <strong class={isRefused(entry) ? "mistake" : undefined}>{whatHappened(entry)}</strong>
            {isRefused(entry) && <p>{whyRefused(entry)}</p>}
            <p class="quiet">
              {[moment(entry.at, props.timeZone), whoDidIt(entry), entry.address].filter(Boolean).join(" · ")}
            </p>
          </li>
        ))}
      </ul>
      <Mistake error={older.error} />
      {next && (
        <button class="button" onClick={older.run} aria-disabled={older.busy}>
          {t("olderEntries")}
        </button>
      )}
    </>
  );
}
