import { ArrowLeftRight, Store, Users } from "lucide";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ActivityPage } from "./cards/ActivityList";
import { DetailsPage } from "./campaign/DetailsPage";
import { RulesPage } from "./campaign/RulesPage";
import { Counter } from "../../areas/stamps/counter/Counter";
import { useWaitingStamps } from "../../areas/stamps/counter/useWaitingStamps";
import { ImprintPage } from "../../platform/imprint/ImprintPage";
import { SignOut } from "../../platform/session/forms";
import type { Session } from "../../platform/session/Session";
import { Client } from "../../shell/api/Client";
import type { Wire } from "../../shell/http/wire";
import { usePendingChanges } from "../../shell/changes/usePendingChanges";
import { Failure } from "../../shell/page/Failure";
import { GROUPS } from "../../shell/navigation/groups";
import { Icon, Loading, Notice, Screen } from "../../shell/page/Screen";
import { LocalStore } from "../../shell/browser/LocalStore";
import { refreshQueries, useQuery } from "../../shell/hooks/useQuery";
import { AuditPage } from "./audit/AuditPage";
import { CampaignPage, FirstCampaignPage, ReadyPage } from "./campaign/CampaignPage";
import { OfferPage } from "./campaign/OfferPage";
import { CardsPage } from "./cards/CardsPage";
import { DevicesPage } from "./devices/DevicesPage";
import { FiguresPage } from "./figures/FiguresPage";
import { backToOverview, isOpenTo, type View } from "./shared/links";
import { Overview } from "./Overview";
import type { InShop } from "./shared/Page";
import { PlanPage } from "./plan/PlanPage";
import { t } from "./shared/texts";

const MOST_STAMPS_AT_ONCE = 50;

const PAGES: Partial<Record<View, (props: InShop & { owner: string }) => ComponentChildren>> = {
  start: FirstCampaignPage,
  ready: ReadyPage,
  figures: FiguresPage,
  campaign: CampaignPage,
  rules: RulesPage,
  details: DetailsPage,
  activity: ActivityPage,
  offer: OfferPage,
  cards: CardsPage,
  plan: PlanPage,
  devices: DevicesPage,
  imprint: ({ api, shop }) => <ImprintPage api={api} shop={shop} back={backToOverview()} />,
  audit: AuditPage,
};

const lastChosen = new LocalStore<string>("owner");

interface OwnerPagesProps {
  session: Session;
  account: Wire["Account"];
  view: string;
  onSignedOut: () => void;
}

/** The pages of one of the account's shops, with the ways to another and out. */
export function OwnerPages({ session, account, view, onSignedOut }: OwnerPagesProps) {
  const owned = account.tenants.filter(({ role }) => role === "owner");
  const [chosen, setChosen] = useState(lastChosen.read().shop);
  const current = owned.find(({ tenantId }) => tenantId === chosen) ?? owned[0];

  function choose(tenantId: string) {
    lastChosen.put("shop", tenantId);
    setChosen(tenantId);
  }
  const accountLinks = (
    <div class="menu">
      {owned
        .filter((other) => other !== current)
        .map(({ tenantId, name }) => (
          <button key={tenantId} onClick={() => choose(tenantId)}>
            <Icon of={ArrowLeftRight} />
            {t("switchTo", { shop: name })}
          </button>
        ))}
      <SignOut session={session} email={account.email} onSignedOut={onSignedOut} />
    </div>
  );

  if (current) {
    const { tenantId } = current;
    return (
      <Shop key={tenantId} session={session} id={tenantId} owner={account.id} view={view} accountLinks={accountLinks} />
    );
  }
  return (
    <Screen title={t("noShop")} withoutLegalLink>
      <Notice icon={Store} heading={t("noShop")}>
        <p>{t("noShopHelp")}</p>
      </Notice>
      {account.tenants.some(({ areas }) => areas.includes("community") || areas.includes("club")) && (
        <a class="button primary" href={GROUPS}>
          <Icon of={Users} />
          {t("membersPage")}
        </a>
      )}
      {accountLinks}
    </Screen>
  );
}

interface ShopProps {
  session: Session;
  id: string;
  owner: string;
  view: string;
  accountLinks: ComponentChildren;
}

function Shop({ session, id, owner, view: asked, accountLinks }: ShopProps) {
  const api = useMemo(() => new Client(session.credentialFor(id)), [session, id]);
  const { value: shop, error, refresh } = useQuery(() => api.get("/v1/tenants/current"));
  usePendingChanges(api, refreshQueries);
  const waiting = useWaitingStamps(api, id, "owner");

  if (!shop) {
    if (!error) return <Loading />;
    return (
      <Failure error={error} retry={() => void refresh()} withoutLegalLink>
        {accountLinks}
      </Failure>
    );
  }
  const view = isOpenTo(shop, asked) ? asked : "";
  if (view === "counter") {
    return (
      <Counter
        api={api}
        shop={shop}
        maxCount={MOST_STAMPS_AT_ONCE}
        refresh={refresh}
        back={backToOverview()}
        waiting={waiting}
        isOwner
      />
    );
  }
  const Shown = Object.entries(PAGES).find(([name]) => name === view)?.[1];
  return Shown ? (
    <Shown api={api} shop={shop} owner={owner} />
  ) : (
    <Overview api={api} shop={shop}>
      {accountLinks}
    </Overview>
  );
}
