import { ScanLine } from "lucide";
import { ActivityList, useActivity } from "./ActivityList";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { Confirmation } from "../../../shell/widgets/Confirmation";
import { Field, type Fields } from "../../../shell/widgets/Form";
import { Icon } from "../../../shell/page/Screen";
import type { InShop } from "../shared/Page";
import { Loaded } from "../../../shell/widgets/Loaded";
import { Scanner } from "../../../shell/widgets/Scanner";
import type { Wire } from "../../../shell/http/wire";
import { describeCard, remarksOn } from "../../../areas/stamps/counter/standing";
import { isCardNumber, judgeCard, normalise } from "../../../areas/stamps/counter/codes";
import { isRefusal } from "../../../shell/http/failures";
import { readableNumber } from "../../../areas/stamps/shared/cardNumber";
import { useLiveEvents } from "../../../shell/api/useLiveEvents";
import { useQuery } from "../../../shell/hooks/useQuery";
import { useState } from "preact/hooks";
import { stepSentences, writtenDay } from "../../../areas/stamps/shared/rules";
import { t } from "./texts";

type FindProps = InShop & { print: (cards: Wire["PrintableCard"][]) => Promise<void> };

/** Finds a card by its number, a hand scanner or the camera, and shows it beneath. */
export function FindCard(props: FindProps) {
  const { shop } = props;
  const [shown, setShown] = useState<Wire["CardReference"]>();
  const [scanning, setScanning] = useState(false);
  const codeIn = (text: string) => (judgeCard(normalise(text), shop.id) === "OWN" ? normalise(text) : undefined);

  function find(text: string) {
    const cardCode = codeIn(text);
    setScanning(false);
    setShown(cardCode ? { cardCode } : isCardNumber(normalise(text)) ? { cardNumber: normalise(text) } : undefined);
  }

  return (
    <>
      <section class="panel">
        <h2>{t("find")}</h2>
        <p class="quiet">{t("findHelp")}</p>
        <Field
          name="number"
          label={t("number")}
          inputMode="numeric"
          maxLength={60}
          hint={shown ? undefined : t("numberHelp")}
          onInput={({ currentTarget }) => find(currentTarget.value)}
        />
        {scanning ? (
          <Scanner
            read={codeIn}
            onFound={find}
            texts={{ help: t("scanHelp"), foreign: t("scanForeign"), noCamera: t("scanNoCamera") }}
          />
        ) : (
          <button class="button" onClick={() => setScanning(true)}>
            <Icon of={ScanLine} />
            {t("scan")}
          </button>
        )}
      </section>
      {shown && <LookedUp key={shown.cardCode ?? shown.cardNumber} {...props} shown={shown} />}
    </>
  );
}

function LookedUp({ shown, ...props }: FindProps & { shown: Wire["CardReference"] }) {
  const card = useQuery(() => props.api.post("/v1/cards/look-up", { body: shown, ifLost: "forget" }));
  if (isRefusal(card.error, "TOKEN_INVALID") && !card.value) {
    return (
      <p class="mistake" role="alert">
        {t("noSuchCard")}
      </p>
    );
  }
  // By its number from now on, since replacing the card ends its code.
  return <Loaded from={card}>{({ cardNumber }) => <FoundCard {...props} cardNumber={cardNumber} />}</Loaded>;
}

function FoundCard({ api, shop, print, cardNumber }: FindProps & { cardNumber: string }) {
  const body = { cardNumber };
  const card = useQuery(() => api.post("/v1/cards/look-up", { body, ifLost: "forget" }));
  const entries = useActivity(api, cardNumber);
  const refresh = () => Promise.all([card.refresh(), entries.refresh()]);
  useLiveEvents(api, refresh);
  const [carrying, setCarrying] = useState(false);
  const name = t("card", { number: readableNumber(cardNumber) });

  const carryOver = ({ text }: Fields) =>
    api
      .post("/v1/stamps/carry-over", {
        body: { cardNumber, stamps: Number(text("stamps")) },
        what: `${t("carryOver")}: ${name}`,
      })
      .then(refresh);
  const replace = async () => print([await api.post("/v1/cards/renew", { body, what: `${t("replace")}: ${name}` })]);

  return (
    <>
      <Loaded from={card}>
        {(found) => (
          <section class="panel">
            <h2>{name}</h2>
            <strong>{describeCard(found.cardState)}</strong>
            {!!found.cardState.stampsOwed && <p>{remarksOn(found)}</p>}
            <p>{[found.rewardLabel, ...stepSentences(found.cardState)].join(" · ")}</p>
            {found.rewards.length > 0 && (
              <p>{t("openRewards", { rewards: found.rewards.map(({ label }) => label).join(", ") })}</p>
            )}
            {found.expiresOn && <p>{t("expiresOn", { day: writtenDay(found.expiresOn) })}</p>}
            <button class="button" onClick={() => setCarrying(true)}>
              {t("carryOver")}
            </button>
            {found.started && (
              <AskingButton
                label={t("replace")}
                question={t("replaceQuestion", { card: name })}
                action={t("replaceYes")}
                onConfirm={replace}
                dangerous
              >
                <p>{t("replaceHelp")}</p>
              </AskingButton>
            )}
          </section>
        )}
      </Loaded>
      {carrying && (
        <Confirmation
          question={t("carryOverQuestion", { card: name })}
          action={t("carryOverYes")}
          onConfirm={carryOver}
          onClose={() => setCarrying(false)}
        >
          <p>{t("carryOverHelp")}</p>
          <Field name="stamps" label={t("carriedStamps")} type="number" min={1} max={50} required />
        </Confirmation>
      )}
      <ActivityList api={api} shop={shop} entries={entries} onTakenBack={refresh} />
    </>
  );
}
