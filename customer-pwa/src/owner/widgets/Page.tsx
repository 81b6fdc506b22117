import type { ComponentChildren } from "preact";
import type { Client } from "../../shell/api/Client";
import type { Wire } from "../../shell/api/wire";
import { Mistake } from "../../shell/Failure";
import { Heading, Screen } from "../../shell/Screen";
import { t as shellText } from "../../shell/texts/shell";
import { useRetryWhenOnline } from "../../shell/useRetryWhenOnline";
import { backToOverview } from "../links";
import type { Reading } from "./useReading";

/** What each of the owner's pages works with. */
export interface InShop {
  api: Client;
  shop: Wire["Tenant"];
}

export function Page(props: { shop: Wire["Look"]; title: string; lead: string; children: ComponentChildren }) {
  return (
    <Screen title={props.title} shop={props.shop} back={backToOverview()} withoutLegalLink>
      <Heading>{props.title}</Heading>
      <p class="quiet">{props.lead}</p>
      {props.children}
    </Screen>
  );
}

/** What has been read, a spinner until then, and the reason if the last reading failed. */
export function Loaded<T>({ from, children }: { from: Reading<T>; children: (value: T) => ComponentChildren }) {
  const retry = () => void from.refresh();
  useRetryWhenOnline(from.error && retry);
  return (
    <>
      {from.error && (
        <div class="panel">
          <Mistake error={from.error} />
          <button class="button" onClick={retry}>
            {shellText("retry")}
          </button>
        </div>
      )}
      {from.value !== undefined && children(from.value)}
      {from.value === undefined && !from.error && <span class="spinner" role="img" aria-label={shellText("loading")} />}
    </>
  );
}
