import { useState } from "preact/hooks";
import { Confirmation } from "../../../shell/widgets/Confirmation";
import type { Order } from "./OrderFacts";
import { t } from "./texts";

/** The question stands outside the list, so that it can still say why when the bar was quicker. */
export function useCancelling(cancel: (order: Order) => Promise<unknown>) {
  const [asked, setAsked] = useState<Order>();
  return {
    buttonFor: (order: Order, atAnyStep = false) =>
      (atAnyStep || order.status === "open") && (
        <button class="button" onClick={() => setAsked(order)}>
          {t("cancel")}
        </button>
      ),
    question: asked && (
      <Confirmation
        question={t("cancelQuestion", { number: asked.number })}
        action={t("cancelYes")}
        onConfirm={() => cancel(asked)}
        onClose={() => setAsked(undefined)}
        dangerous
      >
        <p>{t("cancelHelp")}</p>
      </Confirmation>
    ),
  };
}
