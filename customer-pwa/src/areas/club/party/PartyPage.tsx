import "./party.css";
import { PartyPopper } from "lucide";
import { useRef } from "preact/hooks";
import { useLiveRefresh, useGroup } from "../../../platform/members/shared/group";
import { MenuEntry } from "../../../platform/members/shared/Menu";
import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { ErrorMessage } from "../../../shell/page/Failure";
import { useAction } from "../../../shell/hooks/useAction";
import { useNow } from "../../../shell/hooks/useNow";
import { timeOfDay } from "../../../shell/formats/dates";
import { Loaded } from "../../../shell/widgets/Loaded";
import { useQuery } from "../../../shell/hooks/useQuery";
import type { Guest } from "../shared/guest";
import { PrizeCard } from "./PrizeCard";
import { t } from "./texts";

function useParty() {
  const { api } = useGroup();
  const party = useQuery(() => api.get("/v1/club/party"));
  return useLiveRefresh(party, "member.changed");
}

export function PartyEntry() {
  const count = useParty().value?.prizes.filter(({ redeemedAt }) => !redeemedAt).length ?? 0;
  return <MenuEntry view="party" icon={PartyPopper} label={t("party")} news={count > 0 && t("toFetch", { count })} />;
}

export function PartyPage({ guest, now }: { guest: Guest; now: () => number }) {
  return (
    <Page title={t("party")}>
      <Loaded from={useParty()}>
        {(party) => (
          <>
            {guest.inside ? <Numbers party={party} now={now} /> : <p class="empty quiet">{t("onlyInside")}</p>}
            {(guest.age ?? 0) < 18 && <p class="quiet">{t(guest.dateOfBirth ? "adultsWin" : "needsDate")}</p>}
            {party.prizes.length > 0 && <h2>{t("prizes")}</h2>}
            {party.prizes.map((prize) => (
              <PrizeCard key={prize.code} prize={prize} />
            ))}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Numbers({ party: { numbers, picked, activeUntil }, now }: { party: Wire["Party"]; now: () => number }) {
  const { api, tenant, change } = useGroup();
  const tapped = useRef(0);
  const { run, busy, error } = useAction(async () => {
    await change(
      api.put("/v1/club/party", { body: { number: tapped.current }, what: t("picked", { number: tapped.current }) }),
    );
  });
  function pick(number: number) {
    tapped.current = number;
    run();
  }
  useNow(1000);
  const active = picked && activeUntil && Date.parse(activeUntil) > now() ? { picked, activeUntil } : undefined;
  return (
    <section class="panel">
      <p>{t("pickHelp")}</p>
      <div class="party-numbers">
        {numbers.map((number) => (
          <button
            key={number}
            class={number === active?.picked ? "button primary" : "button"}
            aria-pressed={number === active?.picked}
            aria-disabled={busy}
            onClick={() => pick(number)}
          >
            {number}
          </button>
        ))}
      </div>
      <ErrorMessage error={error} />
      <p role="status">
        {active
          ? t("active", { number: active.picked, time: timeOfDay(active.activeUntil, tenant.timeZone) })
          : t("idle")}
      </p>
    </section>
  );
}
