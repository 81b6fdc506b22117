import "../ordering/ordering.css";
import "./club.css";
import { Cake, ConciergeBell, Martini, Shirt } from "lucide-preact";
import { useGroup } from "../members/group";
import { MenuEntry } from "../members/Menu";
import { Page } from "../members/Page";
import type { Part, Visit } from "../members/parts";
import { useBasket } from "../ordering/Basket";
import { isFinal } from "../shell/api/failures";
import { Lazy } from "../widgets/Lazy";
import { Loaded } from "../widgets/Loaded";
import { BirthdayBanner, BirthdayPage } from "./birthday/BirthdayPage";
import { ChatEntries } from "./chat/ChatEntries";
import { EnterPage, ScanPage } from "./entry/EnterPage";
import { Entered, VerdictPage } from "./entry/VerdictPage";
import type { Guest } from "./guest";
import { LatestNotice, useLatestNotice } from "./LatestNotice";
import { Ordering } from "./orders/Ordering";
import { OrdersPage, OrdersUnderWay } from "./orders/OwnOrders";
import { PartyEntry, PartyPage } from "./party/PartyPage";
import { NoSignal, PassCode } from "./pass/PassCode";
import { Tickets } from "./pass/Tickets";
import { CheckOutNow, MustLeave, Presence, PresenceBadge } from "./Presence";
import { GuestProfile } from "./profile/GuestProfile";
import { BackToShow, Stage } from "./show/Stage";
import { useAttention } from "./show/useAttention";
import { useShow } from "./show/useShow";
import { t } from "./texts";
import { useClub } from "./useClub";

export function usePart({ view, handover }: Visit): Part {
  const { role } = useGroup().member;
  const { guest, pass, error, refresh, orders, tickets } = useClub();
  const language = guest && guest.venue.details.languages.length > 1 ? guest.preferences.language : undefined;
  const news = useLatestNotice(language);
  const basket = useBasket(false);
  const live = useShow(guest, pass?.offsetMs ?? 0);
  // Nothing covers the request to leave.
  const attention = useAttention(live.show, guest?.mustLeave === true);
  if (!guest || !pass || isFinal(error)) return { waiting: { error, retry: refresh } };

  const { features } = guest.venue;
  const { birthday } = guest;
  const hasItems = pass.tickets.length > 0;
  const [name = "", code] = view.split("/");
  const chat = features.chat && (
    <Lazy load={() => import("./chat/pages")}>
      {({ ChatPages }) => (
        <ChatPages guest={guest} view={view} now={live.now} covered={attention.scene !== undefined} />
      )}
    </Lazy>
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
    overlay: <Stage live={live} attention={attention} />,
    badge: <PresenceBadge guest={guest} />,
    panels: (
      <>
        {attention.missing && <BackToShow onRejoin={attention.rejoin} />}
        {guest.inside && <OrdersUnderWay orders={orders.value?.items ?? []} />}
        <Presence guest={guest} pass={pass} />
        {/* Beneath the pass, which must not jump under a scanner when the signal goes. */}
        {error && <NoSignal />}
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
