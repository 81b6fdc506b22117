import { Wallet } from "lucide";
import { useState } from "preact/hooks";
import { get, post } from "../../../shell/api/anonymous";
import { useAction } from "../../../shell/hooks/useAction";
import { useAsync } from "../../../shell/hooks/useAsync";
import type { Wire } from "../../../shell/http/wire";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Icon } from "../../../shell/page/Screen";
import { language } from "../../../shell/texts/language";
import { t } from "./texts";

type Vendor = Wire["WalletPass"]["vendor"];

const ASK_EVERY_MS = 500;
const MOST_ASKS = 24;

/** A button for each Wallet that the shop offers and this phone can have. */
export function PassButtons({ shop }: { shop: string }) {
  const offered = useAsync(() => get("/v1/cards/current/passes", { shop })).value?.items ?? [];
  return (
    <>
      {offered
        .filter(({ vendor }) => !(vendor === "apple" ? /Android/ : /iPhone|iPad/).test(navigator.userAgent))
        .map(({ vendor }) => (
          <PassButton key={vendor} shop={shop} vendor={vendor} />
        ))}
    </>
  );
}

function PassButton({ shop, vendor }: { shop: string; vendor: Vendor }) {
  const [late, setLate] = useState(false);
  const adding = useAction(async () => {
    setLate(false);
    const url = await passLink(shop, vendor);
    if (url) location.assign(url);
    else setLate(true);
  });
  return (
    <>
      <button class="button" aria-disabled={adding.busy} onClick={adding.run}>
        <Icon of={Wallet} />
        {t(vendor)}
      </button>
      <p class="quiet centred">{t(`${vendor}Learns`)}</p>
      {late && (
        <p class="mistake" role="alert">
          {t("late")}
        </p>
      )}
      <ErrorMessage error={adding.error} />
    </>
  );
}

/** Google's link works only once the server has given Google the pass. */
async function passLink(shop: string, vendor: Vendor) {
  let { url } = await post("/v1/cards/current/passes", { shop, body: { vendor, language }, ifLost: "forget" });
  for (let asked = 0; !url && asked < MOST_ASKS; asked++) {
    await new Promise((resume) => setTimeout(resume, ASK_EVERY_MS));
    const { items } = await get("/v1/cards/current/passes", { shop });
    url = items.find((pass) => pass.vendor === vendor)?.url;
  }
  return url;
}
