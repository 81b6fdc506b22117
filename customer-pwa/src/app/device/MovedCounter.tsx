import { Link, Send, Truck } from "lucide";
import type { KeptStamps, WaitingStamps } from "../../areas/stamps/counter/WaitingStamps";
import { useAsync } from "../../shell/hooks/useAsync";
import { newIdempotencyKey } from "../../shell/http/request";
import type { Wire } from "../../shell/http/wire";
import { Icon, Loading } from "../../shell/page/Screen";
import { DeviceKey } from "./DeviceKey";
import { DeviceProblem } from "./DeviceProblem";
import { COUNTER } from "./links";
import type { Pairing } from "./pairings";
import { deliveryAddress, GIVE, readReceipt } from "./stampDelivery";
import { t } from "./texts";

/** As many as a counter may send in a minute, and within the life of their signatures. */
const AT_ONCE = 50;

interface MovedCounterProps {
  to: Wire["MovedTo"];
  pairing: Pairing;
  waiting: WaitingStamps;
  receipt: string;
}

/** A browser's key belongs to its address, so after a move the counter hands over what waits and is paired anew. */
export function MovedCounter({ to, pairing, waiting, receipt }: MovedCounterProps) {
  const last = readReceipt(receipt);
  const { value: left } = useAsync(() => waiting.without(last?.answered ?? []));
  if (!left) return <Loading />;

  async function deliver(all: KeptStamps[]) {
    const key = new DeviceKey(pairing);
    key.clockOffsetMs = last?.clockOffsetMs ?? 0;
    const requests = await Promise.all(
      all.slice(0, AT_ONCE).map(async (stamps) => {
        const jti = newIdempotencyKey();
        return { stamps, headers: { "Idempotency-Key": jti, ...(await key.headersFor("POST", GIVE, jti)) } };
      }),
    );
    const move = { tenantId: to.tenantId, releaseCode: to.releaseCode };
    location.assign(deliveryAddress(to.url, { move, requests, from: location.origin }));
  }

  const count = left.reduce((sum, stamps) => sum + stamps.count, 0);
  return left.length > 0 ? (
    <DeviceProblem icon={Truck} heading={t("moved")} help={t(last ? "movedStillWaiting" : "movedWaiting", { count })}>
      <button class="button primary" onClick={() => void deliver(left)}>
        <Icon of={Send} />
        {t("deliver")}
      </button>
    </DeviceProblem>
  ) : (
    <DeviceProblem icon={Truck} heading={t("moved")} help={t("movedHelp")}>
      <a class="button primary" href={to.url + COUNTER}>
        <Icon of={Link} />
        {t("pairThere")}
      </a>
    </DeviceProblem>
  );
}
