import { BookOpen, CalendarClock, ListOrdered, PiggyBank, CirclePlus, QrCode, Settings, Shirt, Users } from "lucide";
import { TEAM_ENTRANCE } from "../../platform/members/shared/links";
import { MenuEntry } from "../../platform/members/shared/Menu";
import { Icon } from "../../shell/page/Screen";
import { Drinks } from "./booking/Drinks";
import { LastBooked } from "./booking/LastBooked";
import { PendingPayments } from "./books/PendingPayments";
import { Balance } from "./shared/components";
import { useTeam } from "./shared/team";
import { t } from "./shared/texts";

export function TeamPanels() {
  const { team, me, mayBook, mayManage, booking, to } = useTeam();
  return (
    <>
      {mayManage && team.setUp !== "done" && (
        <a class="button primary" href={to("set-up")}>
          {t("resume")}
        </a>
      )}
      {!me && !team.archived && (
        <a class="button" href={to("me")}>
          {t("whoAmI")}
        </a>
      )}
      {me && (
        <section class="panel" aria-label={t("myBalance")}>
          <Balance player={me} />
          <div class="segments">
            {me.balanceCents < 0 && (
              <a class="button primary" href={to(`pay/${me.id}`)}>
                {t("pay")}
              </a>
            )}
            <a class="button" href={to(`players/${me.id}`)}>
              {t("myStatement")}
            </a>
          </div>
        </section>
      )}
      {mayBook && me?.active && <Drinks player={me} />}
      {mayBook && (
        <div class="segments">
          <a class="button primary" href={to("fine")}>
            {t("FINE")}
          </a>
          <a class="button" href={to("round")}>
            {t("round")}
          </a>
          <a class="button" href={to("payment")}>
            {t("PAYMENT")}
          </a>
        </div>
      )}
      <PendingPayments />
      {booking.last && !team.archived && <LastBooked key={booking.last.posting.id} {...booking.last} />}
    </>
  );
}

export function TeamEntries() {
  const { mayManage } = useTeam();
  return (
    <>
      <MenuEntry view="players" icon={Shirt} label={t("players")} />
      <MenuEntry view="entries" icon={BookOpen} label={t("entries")} />
      <MenuEntry view="cash" icon={PiggyBank} label={t("cash")} />
      <MenuEntry view="dues" icon={CalendarClock} label={t("dues")} />
      <MenuEntry view="prices" icon={ListOrdered} label={t("prices")} />
      <MenuEntry view="teammates" icon={Users} label={t("members")} />
      {mayManage && <MenuEntry view="invite" icon={QrCode} label={t("invite")} />}
      {mayManage && <MenuEntry view="settings" icon={Settings} label={t("settings")} />}
      <a class="with-icon" href={TEAM_ENTRANCE}>
        <Icon of={CirclePlus} />
        {t("anotherTeam")}
      </a>
    </>
  );
}
