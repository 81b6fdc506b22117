import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { keepOnlyFor, passes } from "../session/accountStorage";
import { Session } from "../session/Session";
import { Client } from "../../shell/api/Client";
import { usePendingChanges } from "../../shell/changes/usePendingChanges";
import { useManifest } from "../../shell/browser/install";
import { useDarkTheme } from "../../shell/look/useDarkTheme";
import { useQuery } from "../../shell/hooks/useQuery";
import { ChooseGroup, NoMemberHere } from "./entrance/Groups";
import { SignInPages } from "./entrance/SignInPages";
import { useFollowedLink } from "./entrance/useFollowedLink";
import { GroupPages } from "./GroupPages";
import { AccountPage } from "./my-account/AccountPage";
import { Farewell, FarewellPage } from "./my-account/Farewell";
import type { Areas, AtEntrance } from "./shared/contributions";
import { Waiting } from "./shared/Waiting";

interface MembersProps {
  /** Each of them makes a tenant a group. */
  areas: Areas;
  tenant?: string;
  view: string;
  handover: unknown;
  /** Where the view is an area's own way in. */
  entrance?: (atEntrance: AtEntrance) => VNode;
}

/** All that members see: sign-in, the choice of a group, and the pages within one. */
export function Members({ areas, tenant, view, handover, entrance }: MembersProps) {
  useManifest("/members.webmanifest");
  const session: Session = useMemo(() => new Session(() => void refresh()), []);
  const {
    value: found,
    error,
    refresh,
  } = useQuery(async () => {
    if (!(await session.resume())) return {};
    return { account: await new Client(session.credentialFor()).get("/v1/admins/me") };
  });
  const account = found?.account;
  usePendingChanges(
    useMemo(() => account && new Client(session.credentialFor()), [account?.id]),
    refresh,
  );
  usePendingChanges(session.sender, refresh);
  const groups = account?.tenants.filter((each) => each.areas.some((name) => name in areas)) ?? [];
  useLayoutEffect(() => {
    const known = groups.map(({ tenantId, name }) => ({ id: tenantId, name }));
    if (found) void keepOnlyFor(account?.id, known);
  }, [found]);
  const group = groups.find(({ tenantId }) => tenantId === tenant);
  useDarkTheme(found ? group?.areas.includes("club") === true : tenant !== undefined && tenant in passes.read());

  useFollowedLink(tenant, view, found && group !== undefined);

  if (handover instanceof Farewell) return <FarewellPage farewell={handover} />;
  if (error ?? !found) return <Waiting error={error} retry={refresh} />;
  if (entrance) return entrance({ session, account, refresh });
  if (!account) return <SignInPages key={tenant} session={session} tenant={tenant} view={view} onSignedIn={refresh} />;

  const signedIn = { session, account, groups, refresh };
  if (group)
    return (
      <GroupPages key={tenant} signedIn={signedIn} id={group.tenantId} areas={areas} view={view} handover={handover} />
    );
  if (view === "account") return <AccountPage signedIn={signedIn} />;
  return tenant ? (
    <NoMemberHere key={tenant} signedIn={signedIn} tenant={tenant} />
  ) : (
    <ChooseGroup signedIn={signedIn} />
  );
}
