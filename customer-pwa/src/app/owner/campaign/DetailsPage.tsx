import { CardPreview } from "./CardPreview";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Field, type FieldProps, Form } from "../../../shell/widgets/Form";
import { type InShop, Page } from "../shared/Page";
import { Loaded } from "../../../shell/widgets/Loaded";
import { SYMBOLS, StampSymbol } from "../../../areas/stamps/shared/StampSymbol";
import { type StoredCard, useStoredCard } from "./useStoredCard";
import { useAction } from "../../../shell/hooks/useAction";
import { useEdits } from "../../../shell/hooks/useEdits";
import { useRef } from "preact/hooks";
import { t } from "../shared/texts";

export function DetailsPage({ api, shop }: InShop) {
  const stored = useStoredCard(api);
  return (
    <Page shop={shop} title={t("details")} lead={t("detailsLead")}>
      <Loaded from={stored}>
        {(card) => <DetailsForm api={api} shop={shop} {...card} onSaved={stored.refresh} />}
      </Loaded>
    </Page>
  );
}

type FormProps = InShop & StoredCard & { onSaved: () => Promise<void> };

function DetailsForm(props: FormProps) {
  const { api, shop, campaign, design, onSaved } = props;
  const { shopBreak, ...plain } = design.details;
  const stored = { ...plain, firstDay: "", lastDay: "", text: "", ...shopBreak };
  const { shown, edit, save } = useEdits(stored);
  const { firstDay, lastDay, text } = shown;
  // One day alone is a break of that day.
  const typedBreak = firstDay || lastDay ? { firstDay: firstDay || lastDay, lastDay: lastDay || firstDay, text } : null;

  const send = () =>
    save(async ({ symbol, openingHours, phone, bookingUrl, ...ofBreak }) => {
      const body = {
        symbol,
        openingHours,
        phone,
        bookingUrl: bookingUrl && withScheme(bookingUrl),
        ...(Object.keys(ofBreak).length > 0 && { shopBreak: typedBreak }),
      };
      await api.patch("/v1/stamps/design/details", { body, what: t("details") });
      await onSaved();
    });

  const field = (name: Exclude<keyof typeof stored, "symbol">, more: Partial<FieldProps>) => (
    <Field
      name={name}
      label={t(`details.${name}`)}
      defaultValue={stored[name]}
      onInput={({ currentTarget }) => edit({ [name]: currentTarget.value.trim() })}
      {...more}
    />
  );

  return (
    <>
      <Form action={t("save")} done={t("saved")} onSubmit={send}>
        <div class="symbols" role="group" aria-label={t("symbol")}>
          {SYMBOLS.map((symbol) => (
            <button
              key={symbol}
              type="button"
              class={symbol === shown.symbol ? "button primary" : "button"}
              aria-label={t(`symbol.${symbol}`)}
              aria-pressed={symbol === shown.symbol}
              onClick={() => edit({ symbol })}
            >
              <StampSymbol of={symbol} />
            </button>
          ))}
        </div>
        {field("openingHours", { type: "textarea", maxLength: 300 })}
        {field("phone", { type: "tel", maxLength: 40, pattern: "\\s*[+\\(]*[0-9][0-9 \\(\\)\\/.–\\-]*" })}
        {field("bookingUrl", { maxLength: 290, pattern: "\\s*(https?://)?[^\\s\\/@:]+(:\\d+)?(/\\S*)?\\s*" })}
        {field("firstDay", { type: "date" })}
        {field("lastDay", { type: "date", min: firstDay, hint: t("breakHint") })}
        {typedBreak && field("text", { maxLength: 160 })}
      </Form>
      <Photo {...props} />
      <CardPreview
        shop={shop}
        terms={campaign}
        design={{
          ...design,
          details: {
            ...shown,
            bookingUrl: shown.bookingUrl && withScheme(shown.bookingUrl),
            shopBreak: typedBreak ?? undefined,
          },
        }}
      />
    </>
  );
}

/** A link may be typed as it stands on a business card. */
function withScheme(link: string): string {
  return /^https?:\/\//.test(link) ? link : `https://${link}`;
}

function Photo({ api, design, onSaved }: FormProps) {
  const picker = useRef<HTMLInputElement>(null);
  const upload = useAction(async () => {
    const input = picker.current;
    const file = input?.files?.[0];
    if (!input || !file) return;
    // So that the same file can be chosen again.
    input.value = "";
    await api.upload("/v1/stamps/design/photo", file, { ifLost: "forget" });
    await onSaved();
  });
  const remove = useAction(() => api.delete("/v1/stamps/design/photo", { what: t("removePhoto") }).then(onSaved));
  return (
    <section class="panel">
      <p class="quiet">{t("photoHint")}</p>
      <input ref={picker} type="file" accept="image/jpeg,image/png,image/webp" hidden onChange={upload.run} />
      <button class="button" aria-disabled={upload.busy} onClick={() => upload.busy || picker.current?.click()}>
        {t("choosePhoto")}
      </button>
      {design.photoUrl && (
        <button class="button" onClick={remove.run}>
          {t("removePhoto")}
        </button>
      )}
      <ErrorMessage error={upload.error ?? remove.error} />
    </section>
  );
}
