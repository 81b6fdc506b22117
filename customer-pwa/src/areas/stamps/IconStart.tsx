import { replaceWith } from "../../shell/navigation/navigation";
import { Loading } from "../../shell/page/Screen";
import { MergeQuestion } from "./lazyPages";
import { useRecovery } from "./recovery/useRecovery";
import { cardAddress } from "./shared/links";

/** An installed icon may have cookies of its own, so it starts with a code for the card that it came from. */
export function IconStart({ shop, code }: { shop: string; code: string }) {
  const { value: question } = useRecovery(code, {
    announce: false,
    // The card's own page knows best what to show offline, or without a card.
    onFailure: () => replaceWith(cardAddress(shop)),
  });
  return question ? <MergeQuestion {...question} /> : <Loading />;
}
