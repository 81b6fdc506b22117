import { useState } from "preact/hooks";
import { isFinal } from "../../../shell/http/failures";
import { post } from "../../../shell/api/anonymous";
import type { Wire } from "../../../shell/http/wire";
import { stayHere } from "../../../shell/http/moved";
import { Failure } from "../../../shell/page/Failure";
import { hiddenSecret, hideSecret, replaceWith, type AppLocation } from "../../../shell/navigation/navigation";
import { Loading } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { cardAddress } from "../shared/links";
import type { CardEvent } from "../shared/CardEvent";
import { MergeQuestion } from "../recovery/MergeQuestion";
import type { Question } from "../recovery/useRecovery";
import { arrivalAddress, concerns, readTransfer } from "./cardTransfer";
import { followShop } from "./followShop";
import { t } from "./texts";

/** Takes in the cards that a browser brings from a former address. */
export function pageAt({ fragment }: AppLocation) {
  return <Arrival packed={fragment || (hiddenSecret() ?? "")} />;
}

function Arrival({ packed }: { packed: string }) {
  const [question, setQuestion] = useState<Question>();

  /** Settles once the customer has answered, with whether the two cards are now one. */
  const ask = (
    cards: Omit<Question, "merge" | "keepApart">,
    merge: (termsOf?: Wire["RewardChoice"]["termsOf"]) => Promise<unknown>,
  ) =>
    new Promise<boolean>((answered) => {
      setQuestion({
        ...cards,
        merge: (termsOf) => merge(termsOf).then(() => answered(true)),
        keepApart: () => answered(false),
      });
    }).finally(() => setQuestion(undefined));

  const { error, retry } = useAsync(async (signal) => {
    hideSecret(packed);
    stayHere();
    const { codes, next, onward, move } = readTransfer(packed);
    const movedOn = move && (await finishMove(move));
    if (movedOn) return followShop(movedOn, next, codes, move.hops);
    if (onward) {
      const { publicUrl, cards } = await post("/v1/cards/move", { ifLost: "forget" });
      if (new URL(publicUrl).origin !== location.origin) {
        location.replace(arrivalAddress(publicUrl, { codes: [...cards.map(({ code }) => code), ...codes], next }));
        return;
      }
    }
    let cardEvent: CardEvent | undefined;
    let gone: { to: Wire["MovedTo"]; codes: string[] } | undefined;
    for (const code of codes) {
      const found = await preview(code);
      if (found && "releaseCode" in found) {
        if (concerns(next, found.tenantId) && (!gone || gone.to.tenantId === found.tenantId))
          gone = { to: found, codes: [...(gone?.codes ?? []), code] };
        continue;
      }
      if (!found || found.alreadyHere) continue;
      const { shop, cardState: other, ownCardState: own, rewardChoices } = found;
      const recover = (termsOf?: Wire["RewardChoice"]["termsOf"]) =>
        post("/v1/cards/recover", { body: { code, termsOf }, shop: shop.id });
      if (!own) await recover();
      else if ((await ask({ shop, own, other, rewardChoices }, recover)) && next === cardAddress(shop.id))
        cardEvent = { kind: "merged" };
    }
    if (gone) return followShop(gone.to, next, gone.codes);
    stayHere();
    if (!signal.aborted) replaceWith(next, cardEvent);
  });

  if (error) return <Failure error={error} retry={retry} />;
  return question ? (
    <MergeQuestion key={question.shop.id} {...question} />
  ) : (
    <Loading text={location.hostname.endsWith(".local") ? undefined : t("moving")} />
  );
}

/** In case the owner's app could not. Gives where the shop is, if it has moved on since. */
async function finishMove({ tenantId, releaseCode }: Wire["MoveCompletion"]) {
  try {
    await post("/v1/moves/complete", { body: { tenantId, releaseCode }, ifLost: "forget" });
    return undefined;
  } catch (error) {
    if (isFinal(error)) return error.movedTo;
    throw error;
  }
}

/** A card that is gone, or whose shop is closed, must not hold up the others. */
async function preview(code: string) {
  try {
    return await post("/v1/cards/recover/preview", { body: { code }, ifLost: "forget" });
  } catch (error) {
    if (isFinal(error)) return error.movedTo;
    throw error;
  }
}
