import { ScanLine } from "lucide";
import { useRef, useState } from "preact/hooks";
import type { Basket, Offer } from "../ordering/Basket";
import { BasketFields } from "../ordering/BasketFields";
import type { Order } from "../ordering/OrderFacts";
import type { Client } from "../../../shell/api/Client";
import { Icon } from "../../../shell/page/Screen";
import { Choice, Form } from "../../../shell/widgets/Form";
import { Scanner } from "../../../shell/widgets/Scanner";
import { t } from "./texts";

const PASS = /^LTP[0-9A-F]{56}$/;

interface OrderFormProps {
  api: Client;
  basket: Basket;
  offers: Offer[];
  /** Without an order, it was discarded. */
  onFinished: (order?: Order) => void;
}

/** A pass counts for about a minute, so scanning it is the last step and sends the order. */
export function OrderForm({ api, basket, offers, onFinished }: OrderFormProps) {
  const age = Math.max(0, ...basket.chosenOf(offers).map(({ product }) => product.minAge ?? 0));
  const needsId = basket.chosenOf(offers).some(({ product }) => product.requiresAgeVerification);
  const [confirmed, setConfirmed] = useState<{ age: number; id: boolean }>();
  const restricted = age > 0 || needsId;
  const vouched = confirmed !== undefined && confirmed.age >= age && (confirmed.id || !needsId);
  const [lacksAge, setLacksAge] = useState(false);
  const [scanning, setScanning] = useState(false);
  const pass = useRef<string>(undefined);
  const scanButton = useRef<HTMLButtonElement>(null);

  async function send() {
    const lacking = restricted && !vouched && !pass.current;
    setLacksAge(lacking);
    if (lacking) return;
    const proof = pass.current ? { pass: pass.current } : { confirmedAge: restricted ? age : undefined };
    try {
      onFinished(await basket.place(api, offers, proof));
    } finally {
      pass.current = undefined;
    }
  }

  function sendWith(scanned: string) {
    pass.current = scanned;
    setScanning(false);
    const form = scanButton.current?.form;
    // A scan is new input, and so never the second half of a double tap.
    form?.dispatchEvent(new Event("input"));
    // Safari 15 has no `requestSubmit`.
    form?.querySelector<HTMLButtonElement>("button:not([type])")?.click();
  }

  return (
    <>
      <Form action={t("send")} onSubmit={send}>
        <BasketFields basket={basket} offers={offers} />
        {restricted && (
          <>
            <h2>{t(age > 0 ? "ageLimit" : "idNeeded", { age })}</h2>
            <Choice
              label={t(age > 0 ? "confirmAge" : "confirmId", { age })}
              checked={vouched}
              onChange={(on) => setConfirmed(on ? { age, id: needsId } : undefined)}
            />
          </>
        )}
        {scanning && (
          <Scanner
            read={(text) => PASS.exec(text)?.[0]}
            onFound={sendWith}
            texts={{ help: t("scanHelp"), foreign: t("noPass"), noCamera: t("noCamera") }}
          />
        )}
        <button
          ref={scanButton}
          type="button"
          class="button"
          onClick={(event) => setScanning(!scanning && event.currentTarget.form?.reportValidity() === true)}
        >
          <Icon of={ScanLine} />
          {t(scanning ? "stopScanning" : "scan")}
        </button>
        {lacksAge && restricted && !vouched && (
          <p class="mistake" role="alert">
            {t("needsAge")}
          </p>
        )}
      </Form>
      <button class="button danger" onClick={() => onFinished()}>
        {t("discard")}
      </button>
    </>
  );
}
