import { Check, Stamp } from "lucide";
import { useState } from "preact/hooks";
import { CardPreview } from "./CardPreview";
import { StepFields } from "./StepFields";
import type { Wire } from "../../../shell/http/wire";
import { useStoredCard } from "./useStoredCard";
import { ShopName } from "../../../shell/page/ShopName";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Icon, Notice, Screen } from "../../../shell/page/Screen";
import { Done, Field, Form, type Fields } from "../../../shell/widgets/Form";
import { Loaded } from "../../../shell/widgets/Loaded";
import { addressOf, HOME } from "../shared/links";
import { Page, type InShop } from "../shared/Page";
import { t } from "../shared/texts";
import { propose, TermsQuestion, type Proposal } from "./TermsQuestion";

export function CampaignPage({ api, shop }: InShop) {
  const [saved, setSaved] = useState(false);
  return (
    <Page shop={shop} title={t("campaign")} lead={t("campaignLead")}>
      <TermsEditor
        api={api}
        shop={shop}
        saved={saved}
        onSaved={() => setSaved(true)}
        onEdited={() => setSaved(false)}
      />
    </Page>
  );
}

/** The second step of the set-up. */
export function FirstCampaignPage({ api, shop }: InShop) {
  return (
    <Page shop={shop} title={t("firstCampaign")} lead={t("firstCampaignLead")}>
      <TermsEditor api={api} shop={shop} isFirst onSaved={() => replaceWith(addressOf("ready"))} />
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

function TermsEditor(
  props: InShop & { isFirst?: boolean; saved?: boolean; onSaved: () => void; onEdited?: () => void },
) {
  const { api, shop, isFirst, onSaved, onEdited } = props;
  const campaign = useStoredCard(api);
  const [typed, setTyped] = useState<Partial<Wire["CampaignTerms"]>>({});
  const [asked, setAsked] = useState<Proposal>();

  async function save({ present }: Proposal, change: Proposal["change"]) {
    await api.patch("/v1/campaigns/{id}", { id: present.id, body: change, what: t("campaign") });
    await campaign.refresh();
    setTyped({});
    onSaved();
  }

  function edit(part: Partial<Wire["CampaignTerms"]>) {
    setTyped((before) => ({ ...before, ...part }));
    onEdited?.();
  }

  async function ask({ edited }: Fields) {
    const [stamps, rewardLabel] = [edited("stamps"), edited("reward")];
    const proposal = await propose(api, {
      ...(stamps && { stampsRequired: Number(stamps) }),
      ...(rewardLabel && { rewardLabel }),
      ...(typed.steps && { steps: typed.steps }),
    });
    const { cardsChanged, cardsKeepingTerms } = proposal.asOtherReward;
    if (isFirst && cardsChanged + cardsKeepingTerms === 0) await save(proposal, proposal.change);
    else setAsked(proposal);
  }

  return (
    <>
      <Loaded from={campaign}>
        {({ campaign: active, design }) => (
          <>
            <Form action={t("save")} onSubmit={ask}>
              <Field
                name="stamps"
                label={t("stampsRequired")}
                type="number"
                min={1}
                max={50}
                defaultValue={String(active.stampsRequired)}
                onInput={({ currentTarget }) =>
                  edit({ stampsRequired: Math.min(50, Math.max(1, Math.floor(Number(currentTarget.value)))) })
                }
                required
              />
              <Field
                name="reward"
                label={t("reward")}
                maxLength={80}
                defaultValue={isFirst ? "" : active.rewardLabel}
                placeholder={t("rewardExample")}
                onInput={({ currentTarget }) => edit({ rewardLabel: currentTarget.value })}
                required
              />
              {!isFirst && (
                <StepFields
                  steps={typed.steps ?? active.steps}
                  target={typed.stampsRequired ?? active.stampsRequired}
                  onChange={(steps) => edit({ steps })}
                />
              )}
            </Form>
            {props.saved && <Done>{t("saved")}</Done>}
            <CardPreview shop={shop} terms={{ ...active, ...typed }} design={design} />
          </>
        )}
      </Loaded>
      {asked && (
        <TermsQuestion proposal={asked} save={(change) => save(asked, change)} onClose={() => setAsked(undefined)} />
      )}
    </>
  );
}
