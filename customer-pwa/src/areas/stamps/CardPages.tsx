import { isRefusal } from "../../shell/http/failures";
import { useCardUpdates } from "./shared/useCardUpdates";
import { Failure } from "../../shell/page/Failure";
import { useManifest } from "../../shell/browser/install";
import { Loading } from "../../shell/page/Screen";
import {
  backToCard,
  backToWallet,
  DATA,
  EARLIER,
  INVITE,
  PICTURE,
  RENEW,
  REWARD,
  SAVE,
  SCAN,
  SHOW,
  VISITS,
} from "./shared/links";
import type { CardEvent } from "./shared/CardEvent";
import {
  DataPage,
  EarlierCardPage,
  InvitePage,
  PicturePage,
  RenewPage,
  RewardPage,
  SavePage,
  ScanPage,
  ThanksPage,
  VisitsPage,
  WelcomePage,
} from "./lazyPages";
import { ShowPage } from "./shown/ShowPage";
import { NoCardYet } from "./shared/NoCardYet";
import { CardPage } from "./card/CardPage";
import type { SeenCard } from "./shared/cardCache";
import { useCard } from "./card/useCard";

const POLL_MS = 15_000;
const POLL_AT_THE_COUNTER_MS = 2000;

interface CardPagesProps {
  shop: string;
  view: string;
  cardEvent?: CardEvent;
  /** From a friend's link. It means nothing to a browser that has a card. */
  referralCode?: string;
}

/** All that is under /c/SHOP. The views share one card and one live connection. */
export function CardPages({ shop, view, cardEvent, referralCode }: CardPagesProps) {
  const { seen, error, refresh } = useCard(shop, cardEvent?.card);
  if (seen) return <LiveCard shop={shop} view={view} cardEvent={cardEvent} seen={seen} refresh={refresh} />;
  if (!error) return <Loading />;
  if (isRefusal(error, "CARD_REQUIRED")) {
    return referralCode ? <WelcomePage shop={shop} referralCode={referralCode} /> : <NoCardYet shop={shop} />;
  }
  return <Failure error={error} retry={() => void refresh()} back={backToWallet()} />;
}

function LiveCard(props: CardPagesProps & { seen: SeenCard; refresh: () => Promise<void> }) {
  const { shop, view, cardEvent, seen, refresh } = props;
  const { card } = seen;
  const [name, chosen] = view.split("=");
  useManifest(`/v1/cards/manifest?shop=${shop}`);
  useCardUpdates(shop, refresh, {
    everyMs: name === REWARD || view === SHOW ? POLL_AT_THE_COUNTER_MS : POLL_MS,
    evenIfConnected: seen.stale === true,
  });

  if (cardEvent?.kind === "redeemed") return <ThanksPage card={card} reward={cardEvent.reward} />;
  if (name === REWARD) return <RewardPage key={chosen} card={card} chosen={chosen} refresh={refresh} />;
  if (view === VISITS) return <VisitsPage shop={card.shop} />;
  if (view === SHOW && card.cardCode) return <ShowPage card={card} />;
  if (view === PICTURE) return <PicturePage card={card} onNoted={refresh} />;
  if (view === RENEW) return <RenewPage card={card} onRenewed={refresh} />;
  if (view === EARLIER) return <EarlierCardPage shop={card.shop} />;
  if (view === SAVE) return <SavePage shop={card.shop} onIssued={refresh} />;
  if (view === INVITE) return <InvitePage shop={card.shop} />;
  if (view === DATA) return <DataPage shop={card.shop} />;
  if (view === SCAN) return <ScanPage shop={card.shop} back={backToCard(shop)} />;
  return <CardPage seen={seen} cardEvent={cardEvent} />;
}
