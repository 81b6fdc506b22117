import { Gift, Smartphone, Stamp, type IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { StampSymbol } from "../shared/StampSymbol";
import { describeCard, remarksOn } from "./standing";
import { ruleSentences, stepSentences } from "../shared/rules";
import type { Look, Wire } from "../../../shell/http/wire";
import { Heading, Icon, Screen } from "../../../shell/page/Screen";
import { ShopName } from "../../../shell/page/ShopName";
import { QrCode } from "../../../shell/qr/QrCode";
import { readableNumber } from "../shared/cardNumber";
import type { CounterScreen } from "./CounterScreen";
import { t } from "./texts";

interface CardViewProps {
  screen: Extract<CounterScreen, { kind: "cardFound" | "cardStamped" | "newCard" | "handOverLink" }>;
  shop: Look;
  design?: Wire["CardDesign"];
  goHome: () => void;
}

/** The screens that show a customer's card, large enough for her to read across the counter. */
export function CardView({ screen, shop, design, goHome }: CardViewProps) {
  const frame = (title: string, sheet: ComponentChildren, leave: "back" | "done", beside: ComponentChildren) => (
    <Screen title={title} shop={shop} layout="counter" withoutLegalLink>
      <div class="split">
        {sheet}
        <div class="beside">
          <Heading>{title}</Heading>
          {beside}
          <button class="button" onClick={goHome}>
            {t(leave)}
          </button>
        </div>
      </div>
    </Screen>
  );

  switch (screen.kind) {
    case "cardFound": {
      const { card } = screen;
      return frame(
        t(!card ? "found.offline" : card.started ? "found.title" : "found.blank"),
        card && <Standing card={card} design={design} />,
        "back",
        <>
          {!card && <p>{t("found.offline.advice")}</p>}
          <Offer label={t("home.stamp")} icon={Stamp} action={screen.stamp} primary />
          <Offer label={t("home.reward")} icon={Gift} action={screen.redeem} />
          <Offer label={t("handOver.offer")} icon={Smartphone} action={screen.handOver} />
        </>,
      );
    }
    case "cardStamped":
      return frame(
        t("stamped", { count: screen.stamps }),
        <Standing card={screen.card} design={design} />,
        "done",
        <Offer label={t("handOver.offer")} icon={Smartphone} action={screen.handOver} />,
      );
    case "newCard": {
      const { cardCode, cardNumber, terms } = screen.card;
      return frame(
        t("newCard.title"),
        <div class="panel card-sheet card-picture">
          <ShopName shop={shop} />
          <QrCode text={cardCode} label={t("cardQr")} />
          <strong class="card-number">{t("cardNumber", { number: readableNumber(cardNumber) })}</strong>
          {terms && <p>{t("goal", { count: terms.stampsRequired, reward: terms.rewardLabel })}</p>}
          <small>{[...stepSentences(terms ?? {}), ...(design ? ruleSentences(design.rules) : [])].join(" · ")}</small>
        </div>,
        "back",
        <>
          <p class="quiet">{t("newCard.advice")}</p>
          <Offer label={t("newCard.stamp")} icon={Stamp} action={screen.stamp} primary />
        </>,
      );
    }
    case "handOverLink":
      return frame(
        t("handOver.title"),
        <QrCode text={screen.link} label={t("handOverQr")} />,
        "done",
        <p class="quiet">{t("handOver.advice")}</p>,
      );
  }
}

function Standing({ card, design }: { card: Wire["StampedCard"]; design?: Wire["CardDesign"] }) {
  const { cardState, cardNumber, rewardLabel } = card;
  const { currentStamps, stampsRequired, steps } = cardState;
  const earns = (stamp: number) => stamp === stampsRequired || steps?.some(({ stamps }) => stamps === stamp);
  const remarks = remarksOn(card);
  return (
    <div class="panel card-sheet">
      <div class={stampsRequired > 20 ? "fields many" : "fields"} aria-hidden="true">
        {Array.from({ length: stampsRequired }, (_, field) => (
          <span key={field} class={field < currentStamps ? "filled" : undefined}>
            {field < currentStamps ? (
              <StampSymbol of={design?.details.symbol} />
            ) : (
              earns(field + 1) && <Icon of={Gift} />
            )}
          </span>
        ))}
      </div>
      <p class="card-state" role="status">
        {describeCard(cardState)}
      </p>
      {remarks && <p>{remarks}</p>}
      <p>{t("goal", { count: stampsRequired, reward: rewardLabel ?? "" })}</p>
      {steps && <p class="quiet">{stepSentences(cardState).join(" · ")}</p>}
      <p class="card-number quiet">{t("cardNumber", { number: readableNumber(cardNumber) })}</p>
    </div>
  );
}

function Offer({
  label,
  icon,
  action,
  primary,
}: {
  label: string;
  icon: IconNode;
  action?: () => void;
  primary?: boolean;
}) {
  return action ? (
    <button class={primary ? "button primary" : "button"} onClick={action}>
      <Icon of={icon} />
      {label}
    </button>
  ) : null;
}
