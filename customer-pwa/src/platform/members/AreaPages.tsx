import { useAsync } from "../../shell/hooks/useAsync";
import { lazyPage } from "../../shell/widgets/lazyPage";
import { UnconfirmedAddress } from "./address/UnconfirmedAddress";
import { EventsPage } from "./events/EventsPage";
import { useGroup } from "./shared/group";
import { HomePage } from "./HomePage";
import { AccountLinks } from "./shared/Menu";
import { AccountPage } from "./my-account/AccountPage";
import { LeaveGroup } from "./my-account/Leaving";
import { NoticesPage } from "./NoticesPage";
import { backHome } from "./shared/Page";
import {
  ContributionsContext,
  useContributions,
  type AreaName,
  type Areas,
  type MembersArea,
  type GroupLocation,
} from "./shared/contributions";
import { ProfilePage } from "./profile/ProfilePage";
import { useRenewedPush } from "./push/subscription";
import type { SignedIn } from "./shared/signedIn";
import { Waiting } from "./shared/Waiting";

const ImprintPage = lazyPage(async () => (await import("../imprint/ImprintPage")).ImprintPage);

interface PagesProps extends GroupLocation {
  signedIn: SignedIn;
  /** Reads the member again. */
  refresh: () => Promise<void>;
}

/** The platform's pages together with those of the open areas. Other areas need another `key`. */
export function AreaPages({ areas, open, ...rest }: PagesProps & { areas: Areas; open: AreaName[] }) {
  const wanted = Object.entries(areas).filter(([name]) => open.some((each) => each === name));
  const { value: loaded, error } = useAsync(() => Promise.all(wanted.map(([, load]) => load())));
  // A browser remembers a failed import, so trying again reloads.
  return loaded ? (
    <WithContributions areas={loaded} {...rest} />
  ) : (
    <Waiting error={error} retry={() => location.reload()} />
  );
}

function WithContributions({ areas, ...rest }: PagesProps & { areas: MembersArea[] }) {
  const contributions = areas.map(({ useContribution }) => useContribution(rest));
  return (
    <ContributionsContext.Provider value={contributions}>
      <PageFor {...rest} />
      {contributions.map(({ overlay }) => overlay)}
    </ContributionsContext.Provider>
  );
}

/** A view that nobody has, or that is not open to the member, is the home page. */
function PageFor({ signedIn, refresh, view }: PagesProps) {
  const { api, member, tenant } = useGroup();
  const contributions = useContributions();
  const waiting = contributions.find((contribution) => contribution.waiting)?.waiting;
  useRenewedPush(!waiting);

  if (view === "notices") return <NoticesPage />;
  if (view === "account") {
    return (
      <AccountPage signedIn={signedIn} tenant={tenant} onChanged={refresh} above={<UnconfirmedAddress />}>
        <LeaveGroup signedIn={signedIn} />
      </AccountPage>
    );
  }
  if (waiting) {
    return (
      <Waiting {...waiting} shop={tenant}>
        <AccountLinks signedIn={signedIn} tenant={tenant.id} />
      </Waiting>
    );
  }
  if (view === "imprint" && member.role === "owner") {
    return <ImprintPage api={api} shop={tenant} back={backHome(tenant.id)} />;
  }
  if (!member.suspended) {
    if (view === "profile") return <ProfilePage />;
    if (view === "events") return <EventsPage mayCreate={contributions.some(({ createsEvents }) => createsEvents)} />;
  }
  return <>{contributions.find(({ page }) => page)?.page ?? <HomePage signedIn={signedIn} />}</>;
}
