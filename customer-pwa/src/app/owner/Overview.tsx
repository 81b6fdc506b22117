import {
  ChartColumn,
  CreditCard,
  Gauge,
  Gift,
  History,
  ListChecks,
  Sparkles,
  Megaphone,
  Music,
  Scale,
  ScrollText,
  Stamp,
  TabletSmartphone,
  Users,
} from "lucide";
import type { ComponentChildren } from "preact";
import { t as imprintText } from "../../platform/imprint/texts";
import { BackupWarning } from "../../platform/backup/BackupWarning";
import { venueAddress } from "../../platform/members/shared/links";
import { useLiveEvents } from "../../shell/api/useLiveEvents";
import { groupAddress } from "../../shell/navigation/groups";
import { Logo } from "../../shell/page/ShopName";
import { Heading, Icon, Screen } from "../../shell/page/Screen";
import { Loaded } from "../../shell/widgets/Loaded";
import { useQuery } from "../../shell/hooks/useQuery";
import { Tiles } from "./figures/Tiles";
import { addressOf, isOpenTo } from "./shared/links";
import type { InShop } from "./shared/Page";
import { PlanWarning } from "./plan/PlanWarning";
import { t } from "./shared/texts";

const MENU = [
  ["figures", ChartColumn],
  ["activity", History],
  ["campaign", Gift],
  ["rules", ListChecks],
  ["details", Sparkles],
  ["offer", Megaphone],
  ["cards", CreditCard],
  ["plan", Gauge],
  ["devices", TabletSmartphone],
  ["audit", ScrollText],
] as const;

export function Overview({ api, shop, children }: InShop & { children: ComponentChildren }) {
  const plan = useQuery(async () => (isOpenTo(shop, "plan") ? api.get("/v1/admins/plan") : undefined)).value;
  return (
    <Screen title={t("overviewOf", { shop: shop.name })} shop={shop} withoutLegalLink>
      <div class="shop-name overview">
        <Logo shop={shop} />
        <Heading>{shop.name}</Heading>
      </div>
      {isOpenTo(shop, "counter") && <StampsToday api={api} />}
      <BackupWarning api={api} />
      {shop.areas.includes("club") && <VenueLink api={api} />}
      {(shop.areas.includes("community") || shop.areas.includes("club")) && (
        <a class="button" href={groupAddress(shop.id)}>
          <Icon of={Users} />
          {t(shop.areas.includes("community") ? "membersPage" : "guestsPage")}
        </a>
      )}
      <nav class="panel menu">
        {MENU.filter(([view]) => isOpenTo(shop, view)).map(([view, icon]) => (
          <a key={view} class="with-icon" href={addressOf(view)}>
            <Icon of={icon} />
            {t(view === "plan" && !plan?.plansOffered ? "referrals" : view)}
          </a>
        ))}
        <a class="with-icon" href={addressOf("imprint")}>
          <Icon of={Scale} />
          {imprintText("title")}
        </a>
      </nav>
      {children}
    </Screen>
  );
}

function VenueLink({ api }: Pick<InShop, "api">) {
  return (
    <Loaded from={useQuery(() => api.get("/v1/club/settings"))}>
      {({ venue }) => (
        <a class="button" href={venueAddress(venue.shortName)}>
          <Icon of={Music} />
          {t("venuePage")}
        </a>
      )}
    </Loaded>
  );
}

function StampsToday({ api }: Pick<InShop, "api">) {
  const reading = useQuery(async () => {
    const [days, plan] = await Promise.all([
      api.get("/v1/reports/stamps", { query: { period: "day" } }),
      api.get("/v1/admins/plan"),
    ]);
    return { today: days.items.at(-1), plan };
  });
  useLiveEvents(api, reading.refresh);

  return (
    <>
      <a class="button primary" href={addressOf("counter")}>
        <Icon of={Stamp} />
        {t("counter")}
      </a>
      <Loaded from={reading}>
        {({ today, plan }) => (
          <>
            <PlanWarning use={plan} />
            {today && <Tiles heading={t("this.day")} row={today} />}
          </>
        )}
      </Loaded>
    </>
  );
}
