import { refusalsThatTheOwnerIsShown } from "../../areas/stamps/counter/rules";
import { post } from "../../shell/api/anonymous";
import { useAsync } from "../../shell/hooks/useAsync";
import { Refusal } from "../../shell/http/failures";
// eslint-disable-next-line no-restricted-syntax -- The counter keeps each stamp until the receipt names it.
import { sendRequest } from "../../shell/http/request";
import { Failure } from "../../shell/page/Failure";
import { Loading } from "../../shell/page/Screen";
import { GIVE, readDelivery, receiptAddress, type Receipt } from "./stampDelivery";

/** Sends the stamps that a counter has brought from its shop's former address, and returns there with a receipt. */
export function pageAt() {
  return <DeliveryPage />;
}

function DeliveryPage() {
  const { error, retry } = useAsync(deliver);
  return error ? <Failure error={error} retry={retry} /> : <Loading />;
}

async function deliver(): Promise<void> {
  const { move, requests, from } = readDelivery();
  await post("/v1/moves/complete", { body: move, ifLost: "forget" });
  const receipt: Receipt = { answered: [] };
  try {
    for (const { headers, stamps } of requests) {
      const request = { method: "POST", headers: { ...headers, "Content-Type": "application/json" } };
      await sendRequest(GIVE, {}, { ...request, body: JSON.stringify(stamps) }).catch((error: unknown) => {
        if (!(error instanceof Refusal && refusalsThatTheOwnerIsShown.includes(error.code))) throw error;
      });
      receipt.answered.push(stamps.id);
    }
  } catch (error) {
    // The rest goes on waiting over there.
    if (error instanceof Refusal && error.code === "CLOCK_SKEW" && error.date)
      receipt.clockOffsetMs = Date.parse(error.date) - Date.now();
  }
  location.replace(receiptAddress(from, receipt));
}
