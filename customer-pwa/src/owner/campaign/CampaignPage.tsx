import { Check, Stamp } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Client } from "../../shell/api/Client";
import type { Wire } from "../../shell/api/wire";
import { ShopName } from "../../shell/look/ShopName";
import { replaceWith } from "../../shell/navigation";
import { Icon, Notice, Screen } from "../../shell/Screen";
import { Confirmation } from "../../widgets/Confirmation";
import { Done, Field, Form } from "../../widgets/Form";
import { Loaded } from "../../widgets/Loaded";
import { useReading } from "../../widgets/useReading";
import { addressOf, HOME } from "../links";
import { Page, type InShop } from "../Page";
import { t } from "../texts";

type Terms = Wire["CampaignTerms"];

export function CampaignPage({ api, shop }: InShop) {
  const [saved, setSaved] = useState(false);
  return (
    <Page shop={shop} title={t("campaign")} lead={t("campaignLead")}>
      <TermsEditor api={api} onSaved={() => setSaved(true)} onEdited={() => setSaved(false)} />
      {saved && <Done>{t("saved")}</Done>}
    </Page>
  );
}

/** The second step of the set-up. */
export function FirstCampaignPage({ api, shop }: InShop) {
  return (
    <Page shop={shop} title={t("firstCampaign")} lead={t("firstCampaignLead")}>
      <TermsEditor api={api} isFirst onSaved={() => replaceWith(addressOf("ready"))} />
    </Page>
  );
}

export function ReadyPage({ shop }: InShop) {
  return (
    <Screen title={t("ready")} shop={shop} withoutLegalLink>
      <ShopName shop={shop} />
      <Notice icon={Check} heading={t("ready")}>
        <p>{t("readyHelp")}</p>
      </Notice>
      <a class="button primary" href={addressOf("counter")}>
        <Icon of={Stamp} />
        {t("firstStamp")}
      </a>
      <a class="button" href={HOME} data-returns>
        {t("overview")}
      </a>
    </Screen>
  );
}

function TermsEditor(props: { api: Client; isFirst?: boolean; onSaved: () => void; onEdited?: () => void }) {
  const { api, isFirst, onSaved, onEdited } = props;
  const campaign = useReading(async () => (await api.get("/v1/campaigns")).items.find(({ active }) => active));
  const [asked, setAsked] = useState<{ id: string; terms: Terms; impact: Wire["CampaignImpact"] }>();

  const save = (id: string, terms: Terms) => api.put("/v1/campaigns/{id}", { id, body: terms }).then(onSaved);

  async function propose(id: string, terms: Terms) {
    const impact = await api.post("/v1/campaigns/{id}/preview", { id, body: terms });
    if (isFirst && impact.cardsChanged + impact.cardsKeepingTerms === 0) await save(id, terms);
    else setAsked({ id, terms, impact });
  }

  return (
    <>
      <Loaded from={campaign}>
        {(active) =>
          active && (
            <Form
              action={t("save")}
              onSubmit={({ text }) =>
                propose(active.id, { stampsRequired: Number(text("stamps")), rewardLabel: text("reward") })
              }
            >
              <Field
                name="stamps"
                label={t("stampsRequired")}
                type="number"
                min={1}
                max={50}
                defaultValue={String(active.stampsRequired)}
                onInput={onEdited}
                required
              />
              <Field
                name="reward"
                label={t("reward")}
                maxLength={80}
                defaultValue={isFirst ? "" : active.rewardLabel}
                placeholder={t("rewardExample")}
                onInput={onEdited}
                required
              />
            </Form>
          )
        }
      </Loaded>
      {asked && (
        <Confirmation
          question={t("changeTerms")}
          action={t("change")}
          onConfirm={() => save(asked.id, asked.terms)}
          onClose={() => setAsked(undefined)}
        >
          <Impact {...asked} />
        </Confirmation>
      )}
    </>
  );
}

function Impact({ terms, impact }: { terms: Terms; impact: Wire["CampaignImpact"] }) {
  const { cardsChanged, cardsKeepingTerms, rewardsCreated } = impact;
  return (
    <>
      <strong>{t("newTerms", { count: terms.stampsRequired, reward: terms.rewardLabel })}</strong>
      <p>{cardsChanged > 0 ? t("cardsChanged", { count: cardsChanged }) : t("noCardChanged")}</p>
      {cardsKeepingTerms > 0 && <p>{t("cardsKeepingTerms", { count: cardsKeepingTerms })}</p>}
      <p>{rewardsCreated > 0 ? t("rewardsCreated", { count: rewardsCreated }) : t("noRewardCreated")}</p>
    </>
  );
}
