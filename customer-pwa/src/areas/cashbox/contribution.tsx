import "./shared/cashbox.css";
import type { ComponentChildren } from "preact";
import { useGroup } from "../../platform/members/shared/group";
import type { Contribution, GroupLocation } from "../../platform/members/shared/contributions";
import { RestraintsPage } from "../../platform/members/restraints/RestraintsPage";
import { isFinal } from "../../shell/http/failures";
import { DuePage } from "./admin/DuePage";
import { DuesPage, NewDuePage } from "./admin/DuesPage";
import { InvitePage } from "./admin/Invitation";
import { MembersPage } from "./admin/MembersPage";
import { PlayerPage } from "./admin/PlayerPage";
import { PricesPage } from "./admin/Prices";
import { SettingsPage } from "./admin/Settings";
import { SetUpPage } from "./admin/SetUpPage";
import { ChooseFinedPlayerPage, FinePage } from "./booking/FinePages";
import { PaymentPage } from "./booking/PaymentPage";
import { RoundPage } from "./booking/RoundPage";
import { useBooking } from "./shared/useBooking";
import { CashPage } from "./books/CashPage";
import { EntriesPage } from "./books/Entries";
import { PayPage } from "./books/PayPage";
import { RemindersPage } from "./books/RemindersPage";
import { PlayersPage } from "./books/PlayersPage";
import { StatementPage } from "./books/StatementPage";
import { ClaimPage } from "./ClaimPage";
import { TeamEntries, TeamPanels } from "./Home";
import { TeamContext, useBooks, type InTeam } from "./shared/team";
import { t } from "./shared/texts";

export function useContribution({ view }: GroupLocation): Contribution {
  const { api, member } = useGroup();
  const booking = useBooking();
  const { value, error, refresh } = useBooks(() =>
    Promise.all([api.get("/v1/cashbox/team"), api.get("/v1/cashbox/players"), api.get("/v1/cashbox/prices")]),
  );
  if (!value || isFinal(error)) return { waiting: { error, retry: refresh } };

  const [team, { items: players }, { items: prices }] = value;
  const isAdmin = member.role !== "member";
  const inTeam: InTeam = {
    team,
    players,
    active: players.filter(({ active }) => active),
    prices,
    me: players.find(({ id }) => id === team.playerId),
    mayBook: !team.archived && (isAdmin || team.settings.membersBook),
    mayManage: !team.archived && isAdmin,
    booking,
  };
  const within = (shown: ComponentChildren, key?: string) => (
    <TeamContext.Provider key={key} value={inTeam}>
      {shown}
    </TeamContext.Provider>
  );
  const page = view === "former" && isAdmin ? <RestraintsPage /> : pageFor(view, inTeam);
  return {
    page: page && within(page, view),
    alarm: within(
      <>
        {team.archived && <p class="empty quiet">{t("archived")}</p>}
        {error && (
          <p class="mistake" role="status">
            {t("stale")}
          </p>
        )}
      </>,
    ),
    panels: within(<TeamPanels />),
    entries: within(<TeamEntries />),
  };
}

/** None for a view that the member's role does not allow, or no longer does. */
function pageFor(view: string, { team, players, me, mayBook, mayManage }: InTeam) {
  const [page, id] = view.split("/");
  const player = players.find((each) => each.id === id);
  if (page === "players") return player ? <StatementPage player={player} /> : <PlayersPage />;
  if (page === "pay" && player) return <PayPage player={player} />;
  if (page === "entries") return <EntriesPage />;
  if (page === "cash") return <CashPage />;
  if (page === "dues") return id ? <DuePage id={id} /> : <DuesPage />;
  if (page === "prices") return <PricesPage />;
  if (page === "teammates") return <MembersPage />;
  if (page === "me" && !me && !team.archived) return <ClaimPage />;
  if (mayBook) {
    if (page === "fine") return player ? <FinePage player={player} /> : <ChooseFinedPlayerPage />;
    if (page === "round") return <RoundPage />;
    if (page === "payment") return <PaymentPage payer={player ?? me} />;
    if (page === "transfer" && player) return <PaymentPage payer={player} byBank />;
  }
  if (mayManage) {
    if (page === "set-up" && team.setUp !== "done") return <SetUpPage step={team.setUp} />;
    if (page === "player" && player) return <PlayerPage player={player} />;
    if (page === "new-due") return <NewDuePage />;
    if (page === "reminders") return <RemindersPage />;
    if (page === "settings") return <SettingsPage />;
    if (page === "invite") return <InvitePage />;
  }
  return undefined;
}
