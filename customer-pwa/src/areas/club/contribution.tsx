import "./ordering/ordering.css";
import "./shared/club.css";
import { Cake, ConciergeBell, Martini, Shirt } from "lucide";
import { useGroup } from "../../platform/members/shared/group";
import { MenuEntry } from "../../platform/members/shared/Menu";
import { Page } from "../../platform/members/shared/Page";
import type { Contribution, GroupLocation } from "../../platform/members/shared/contributions";
import { useBasket } from "./ordering/Basket";
import { isFinal } from "../../shell/http/failures";
import { lazyPage } from "../../shell/widgets/lazyPage";
import { Loaded } from "../../shell/widgets/Loaded";
import { BirthdayBanner, BirthdayPage } from "./birthday/BirthdayPage";
import { ChatEntries } from "./chat/ChatEntries";
import { EnterPage, ScanPage } from "./entry/EnterPage";
import { Entered, VerdictPage } from "./entry/VerdictPage";
import type { Guest } from "./shared/guest";
import { LatestNotice, useLatestNotice } from "./LatestNotice";
import { Ordering } from "./orders/Ordering";
import { OrdersPage, OrdersUnderWay } from "./orders/OwnOrders";
import { PartyEntry, PartyPage } from "./party/PartyPage";
import { NoSignal, PassCode } from "./pass/PassCode";
import { Tickets } from "./pass/Tickets";
import { CheckOutNow, MustLeave, Presence, PresenceBadge } from "./entry/Presence";
import { GuestProfile } from "./profile/GuestProfile";
import { BackToShow, ShowOverlay } from "./show/ShowOverlay";
import { useShowScene } from "./show/useShowScene";
import { useShow } from "./show/useShow";
import { t } from "./shared/texts";
import { useClub } from "./useClub";

const ChatPages = lazyPage(async () => (await import("./chat/pages")).ChatPages);

export function useContribution({ view, handover }: GroupLocation): Contribution {
  const { role } = useGroup().member;
  const { guest, pass, error, refresh, orders, tickets } = useClub();
  const language = guest && guest.venue.details.languages.length > 1 ? guest.preferences.language : undefined;
  const news = useLatestNotice(language);
  const basket = useBasket(false);
  const live = useShow(guest, pass?.offsetMs ?? 0);
  const [name = "", code] = view.split("/");
  const showsCode = name === "" ? guest?.inside === false : ["pass", "cloakroom", "scan", "enter"].includes(name);
  // Nothing covers the request to leave.
  const showScene = useShowScene(live.show, guest?.mustLeave === true, showsCode);
  if (!guest || !pass || isFinal(error)) return { waiting: { error, retry: refresh } };

  const { features } = guest.venue;
  const { birthday } = guest;
  const hasItems = pass.tickets.length > 0;

  const chat = features.chat && (
    <ChatPages guest={guest} view={view} now={live.now} covered={showScene.scene !== undefined} />
  );
  const pages = new Map(
    Object.entries({
      pass: !guest.barred && (
        <Page title={t("pass")}>
          <PassCode pass={pass} />
        </Page>
      ),
      scan: features.selfCheckIn && <ScanPage />,
      enter: code && <EnterPage key={code} code={code} />,
      entered: handover instanceof Entered && <VerdictPage guest={guest} verdict={handover.verdict} />,
      menu: features.orders && <Ordering guest={guest} basket={basket} />,
      basket: features.orders && <Ordering guest={guest} basket={basket} inBasket />,
      orders: features.orders && <OrdersPage orders={orders} />,
      cloakroom: features.cloakroom && (
        <Page title={t("cloakroom")}>
          {!tickets.value && hasItems && <Tickets tickets={pass.tickets} />}
          <Loaded from={tickets}>{({ items }) => <Tickets tickets={items} />}</Loaded>
        </Page>
      ),
      birthday: birthday && <BirthdayPage guest={guest} birthday={birthday} />,
      party: features.party && <PartyPage guest={guest} now={live.now} />,
      friends: chat,
      friend: chat,
      blocked: chat,
      chats: chat,
      chat,
    }),
  );
  return {
    page: pages.get(name),
    alarm: guest.mustLeave ? (
      <MustLeave hasItems={hasItems} />
    ) : (
      name !== "notices" && news && <LatestNotice notice={news} />
    ),
    overlay: <ShowOverlay live={live} showScene={showScene} />,
    badge: <PresenceBadge guest={guest} />,
    panels: (
      <>
        {guest.inside && <BackToShow showScene={showScene} />}
        {guest.inside && <OrdersUnderWay orders={orders.value?.items ?? []} />}
        <Presence guest={guest} pass={pass} />
        {/* Beneath the pass, which must not jump under a scanner when the signal goes. */}
        {error && <NoSignal />}
        {!guest.inside && <BackToShow showScene={showScene} />}
        {birthday?.tonight && <BirthdayBanner birthday={birthday} />}
      </>
    ),
    entries: <ClubEntries guest={guest} tickets={pass.tickets.length} />,
    profile: <GuestProfile guest={guest} />,
    besideNotice: (kind) => kind === "YOUTH_PROTECTION_LEAVE_CLUB" && guest.mustLeave && <CheckOutNow />,
    createsEvents: role !== "member",
    language,
  };
}

function ClubEntries({ guest: { venue, birthday }, tickets }: { guest: Guest; tickets: number }) {
  const { orders, cloakroom, party, chat } = venue.features;
  const count = birthday?.daysLeft ?? 0;
  return (
    <>
      {orders && <MenuEntry view="menu" icon={Martini} label={t("menu")} />}
      {orders && <MenuEntry view="orders" icon={ConciergeBell} label={t("orders")} />}
      {cloakroom && (
        <MenuEntry
          view="cloakroom"
          icon={Shirt}
          label={t("cloakroom")}
          news={tickets > 0 && t("tickets", { count: tickets })}
        />
      )}
      {party && <PartyEntry />}
      {chat && <ChatEntries />}
      {birthday && (
        <MenuEntry
          view="birthday"
          icon={Cake}
          label={t("birthday")}
          news={count > 0 && count <= 30 && t("inDays", { count })}
        />
      )}
    </>
  );
}
