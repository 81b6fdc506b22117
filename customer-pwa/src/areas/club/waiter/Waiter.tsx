import "../../../shell/widgets/widgets.css";
import "../../../platform/members/shared/members.css";
import "../ordering/ordering.css";
import { Plus, WifiOff } from "lucide";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { LiveRefresher } from "../../../platform/members/shared/LiveRefresher";
import { useBasket } from "../ordering/Basket";
import { Offers } from "../ordering/Offers";
import type { Order } from "../ordering/OrderFacts";
import { t as orderingText } from "../ordering/texts";
import type { Client } from "../../../shell/api/Client";
import { useLiveEvents } from "../../../shell/api/useLiveEvents";
import type { Look } from "../../../shell/http/wire";
import { usePendingChanges } from "../../../shell/changes/usePendingChanges";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Heading, Icon, Screen, type BackLink } from "../../../shell/page/Screen";
import { useInterval } from "../../../shell/hooks/useInterval";
import { useWakeLock } from "../../../shell/hooks/useWakeLock";
import { Done } from "../../../shell/widgets/Form";
import { Loaded } from "../../../shell/widgets/Loaded";
import { readPages } from "../../../shell/widgets/pages";
import { useQuery } from "../../../shell/hooks/useQuery";
import { OrderForm } from "./OrderForm";
import { Queue } from "./Queue";
import { t } from "./texts";

const RECHECK_MS = 20_000;
const HOME = "/d";
const MENU = "/d#menu";
const BASKET = "/d#basket";

interface WaiterProps {
  api: Client;
  shop: Look;
  /** The fragment of the address. */
  view: string;
  /** Reads how the device stands. */
  refresh: () => Promise<void>;
  offline: boolean;
  /** At the foot of the first page. */
  children: ComponentChildren;
}

/** The waiter's station: what is ready to be served, and taking an order. */
export function Waiter({ api, shop, view, refresh, offline, children }: WaiterProps) {
  useWakeLock();
  const basket = useBasket(true);
  const [placed, setPlaced] = useState<string>();
  const offers = useQuery(async () => {
    const { items } = await api.get("/v1/club/products");
    return items.map((product) => ({ product, refusal: product.available ? undefined : orderingText("soldOut") }));
  });
  const orders = useQuery(
    async () =>
      (
        await readPages(
          (query) => api.get("/v1/club/orders", { query }),
          () => false,
        )
      ).items,
  );

  const refresher = useMemo(() => new LiveRefresher(), []);
  useLayoutEffect(() => {
    const stops = [
      refresher.listen({ topics: ["device.changed", "tenant.changed"], refresh }),
      refresher.listen({ topics: ["club.product.changed", "tenant.changed"], refresh: offers.refresh }),
      refresher.listen({ topics: ["club.order.changed", "tenant.changed"], refresh: orders.refresh }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  // A curfew or a corrected age brings no event about the order.
  useInterval(RECHECK_MS, orders.refresh);
  usePendingChanges(api, orders.refresh);
  useLiveEvents(api, (event) => refresher.handleEvent(event), offline || Boolean(offers.error ?? orders.error));

  function finish(order?: Order) {
    basket.empty();
    // The next order is another table's.
    basket.choose({ toTable: true, table: "", payment: "cash" });
    setPlaced(order?.id);
    void orders.refresh();
    replaceWith(HOME);
  }

  const page = (title: string, back: BackLink | undefined, content: ComponentChildren) => (
    <Screen title={title} shop={shop} back={back} withoutLegalLink>
      <Heading>{title}</Heading>
      {offline && (
        <p class="with-icon mistake" role="status">
          <Icon of={WifiOff} />
          {t("offline")}
        </p>
      )}
      {content}
    </Screen>
  );

  const begun = basket.chosenOf(offers.value ?? []).length > 0;
  if (view === "basket" && offers.value && begun) {
    return page(
      orderingText("basket"),
      { href: MENU, label: t("newOrder") },
      <OrderForm api={api} basket={basket} offers={offers.value} onFinished={finish} />,
    );
  }
  if (view === "menu" || view === "basket") {
    return page(
      t("newOrder"),
      { href: HOME, label: t("title") },
      <>
        <Loaded from={offers}>{(all) => <Offers api={api} offers={all} basket={basket} basketAt={BASKET} />}</Loaded>
        <p class="quiet centred">{shop.name}</p>
      </>,
    );
  }
  const latest = orders.value?.find(({ id, status }) => id === placed && status === "open");
  return page(
    t("title"),
    undefined,
    <>
      <a class="button primary" href={MENU}>
        <Icon of={Plus} />
        {t(begun ? "continueOrder" : "newOrder")}
      </a>
      {latest && <Done>{t("placed", { number: latest.number })}</Done>}
      <Queue api={api} orders={orders} />
      {children}
    </>,
  );
}
