import {
  ArrowLeftRight,
  Bell,
  CalendarDays,
  KeyRound,
  Scale,
  Share,
  SquarePlus,
  UserRound,
  type IconNode,
} from "lucide";
import type { ComponentChildren } from "preact";
import { SignOut } from "../../session/forms";
import { GROUPS } from "../../../shell/navigation/groups";
import { installsFromShareMenu, useInstall } from "../../../shell/browser/install";
import { Icon } from "../../../shell/page/Screen";
import { useGroup } from "./group";
import { addressIn } from "./links";
import type { SignedIn } from "./signedIn";
import { t } from "./texts";

/** A group's menu: the areas' entries among the platform's. */
export function Menu({ children }: { children?: ComponentChildren }) {
  const { unreadNotices: count, suspended, role } = useGroup().member;
  return (
    <nav class="panel menu">
      {!suspended && <MenuEntry view="events" icon={CalendarDays} label={t("events")} />}
      {children}
      <MenuEntry view="notices" icon={Bell} label={t("notices")} news={count > 0 && t("unread", { count })} />
      {!suspended && <MenuEntry view="profile" icon={UserRound} label={t("profile")} />}
      {role === "owner" && <MenuEntry view="imprint" icon={Scale} label={t("imprint")} />}
    </nav>
  );
}

export function MenuEntry(props: { view: string; icon: IconNode; label: string; news?: string | false }) {
  return (
    <a class="with-icon" href={addressIn(useGroup().tenant.id, props.view)}>
      <Icon of={props.icon} />
      <span class="spread">
        {props.label} {props.news && <span class="badge strong">{props.news}</span>}
      </span>
    </a>
  );
}

/** To the account, to its other groups, onto the home screen, and out. */
export function AccountLinks({
  signedIn: { session, account, groups, refresh },
  tenant,
}: {
  signedIn: SignedIn;
  tenant?: string;
}) {
  const install = useInstall();
  return (
    <div class="menu">
      <a href={addressIn(tenant, "account")}>
        <Icon of={KeyRound} />
        {t("account")}
      </a>
      {tenant && groups.some(({ tenantId }) => tenantId !== tenant) && (
        <a href={GROUPS}>
          <Icon of={ArrowLeftRight} />
          {t("myGroups")}
        </a>
      )}
      {install && (
        <button onClick={install}>
          <Icon of={SquarePlus} />
          {t("install")}
        </button>
      )}
      {installsFromShareMenu && (
        <p>
          <Icon of={Share} />
          {t("installOnIos")}
        </p>
      )}
      <SignOut session={session} email={account.email} onSignedOut={() => void refresh()} />
    </div>
  );
}
