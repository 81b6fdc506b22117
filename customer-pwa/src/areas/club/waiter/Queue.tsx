import type { ComponentChildren } from "preact";
import { ActionButton } from "../../../platform/members/shared/ActionButton";
import { OrderFacts, type Order } from "../ordering/OrderFacts";
import { t as orderingText } from "../ordering/texts";
import { useCancelling } from "../ordering/useCancelling";
import type { Client } from "../../../shell/api/Client";
import { Loaded } from "../../../shell/widgets/Loaded";
import type { Query } from "../../../shell/hooks/useQuery";
import { errorSentence } from "../../../shell/texts/errors";
import { t } from "./texts";

export function Queue({ api, orders }: { api: Client; orders: Query<Order[]> }) {
  const step = ({ id, number }: Order, status: "served" | "cancelled") =>
    api
      .post("/v1/club/orders/{id}/steps", {
        id,
        body: { status },
        what: `${orderingText("number", { number })}: ${orderingText(status)}`,
      })
      .finally(orders.refresh);
  const cancelling = useCancelling((order) => step(order, "cancelled"));
  return (
    <>
      <Loaded from={orders}>
        {(all) => (
          <>
            <Orders
              heading={t("toServe")}
              empty={t("nothingToServe")}
              orders={all.filter(({ status }) => status === "ready")}
            >
              {(order) =>
                order.refusal ? (
                  cancelling.buttonFor(order, true)
                ) : (
                  <ActionButton task={() => step(order, "served")} primary>
                    {t("serve")}
                  </ActionButton>
                )
              }
            </Orders>
            <Orders
              heading={t("atBar")}
              empty={t("nothingAtBar")}
              orders={all.filter(({ status }) => status !== "ready")}
            >
              {(order) => cancelling.buttonFor(order, Boolean(order.refusal))}
            </Orders>
          </>
        )}
      </Loaded>
      {cancelling.question}
    </>
  );
}

interface OrdersProps {
  heading: string;
  empty: string;
  orders: Order[];
  children: (order: Order) => ComponentChildren;
}

/** Those for a table come first, since guests fetch the others themselves. */
function Orders({ heading, empty, orders, children }: OrdersProps) {
  return (
    <section class="stack" aria-label={heading}>
      <h2>{heading}</h2>
      {orders.length === 0 ? (
        <p class="empty quiet">{empty}</p>
      ) : (
        <ul class="cards">
          {[...orders.filter(({ table }) => table), ...orders.filter(({ table }) => !table)].map((order) => (
            <li key={order.id} class="panel">
              <OrderFacts order={order} />
              {order.guest && <p>{order.guest.displayName}</p>}
              {order.refusal && (
                <p class="mistake" role="alert">
                  {t("doNotServe")} {errorSentence(order.refusal)}
                </p>
              )}
              {children(order)}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
