import { post } from "../../../shell/api/anonymous";
import { movedShop, stayHere } from "../../../shell/http/moved";
import { Failure } from "../../../shell/page/Failure";
import { hiddenSecret } from "../../../shell/navigation/navigation";
import { Loading } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { arrivalAddress, intendedPage } from "./cardTransfer";
import { followShop } from "./followShop";
import { isNumber, reachableName } from "./lastingName";

/** Stands in for every customer's page at an address that the server or the shop has left, or that its lasting name replaces. */
export function pageAt() {
  return <Departure />;
}

function Departure() {
  const { error, retry } = useAsync(leave);
  return error ? <Failure error={error} retry={retry} /> : <Loading />;
}

async function leave(): Promise<void> {
  const shop = movedShop();
  if (shop) return followShop(shop, intendedPage(location, hiddenSecret()));
  const [{ publicUrl, cards }, name] = await Promise.all([
    post("/v1/cards/move", { ifLost: "forget" }),
    reachableName(),
  ]);
  const transfer = { codes: cards.map(({ code }) => code), next: intendedPage(location, hiddenSecret()) };
  const isPresent = new URL(publicUrl).origin === location.origin;
  // A shop that has left its network may have cards waiting at the name too, which the browser picks up on its way.
  if (name) location.replace(arrivalAddress(name, { ...transfer, onward: !isNumber(publicUrl) }));
  else if (isPresent) stayHere();
  else location.replace(arrivalAddress(publicUrl, transfer));
}
