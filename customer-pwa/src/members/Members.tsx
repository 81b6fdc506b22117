import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Session } from "../session/Session";
import { Client } from "../shell/api/Client";
import type { Wire } from "../shell/api/wire";
import { Failure } from "../shell/Failure";
import { rememberGroups } from "../shell/groups";
import { useManifest } from "../shell/install";
import { Loading } from "../shell/Screen";
import { useReading } from "../widgets/useReading";
import { ChooseGroup, NoMemberHere } from "./entrance/Groups";
import { SignInPages } from "./entrance/SignInPages";
import { GroupPages } from "./GroupPages";
import { AccountPage } from "./my-account/AccountPage";
import { Farewell, FarewellPage } from "./my-account/Farewell";
import type { SignedIn } from "./signedIn";

interface MembersProps {
  /** The area that makes a tenant a group. */
  area: Wire["Tenant"]["areas"][number];
  tenant?: string;
  view: string;
  handover: unknown;
  /** The area's own pages, shown within a group for each view that is not the platform's. */
  children: (signedIn: SignedIn) => ComponentChildren;
}

/** All that members see: sign-in, the choice of a group, and the pages within one. */
export function Members({ area, tenant, view, handover, children }: MembersProps) {
  useManifest("/members.webmanifest");
  const session: Session = useMemo(() => new Session(() => void refresh()), []);
  const {
    value: found,
    error,
    refresh,
  } = useReading(async () => {
    if (!(await session.resume())) return {};
    return { account: await new Client(session.credentialFor()).get("/v1/admins/me") };
  });
  const account = found?.account;
  const groups = account?.tenants.filter(({ areas }) => areas.includes(area)) ?? [];
  useLayoutEffect(() => {
    if (found) rememberGroups(groups.map(({ tenantId, name }) => ({ id: tenantId, name })));
  }, [found]);

  if (handover instanceof Farewell) return <FarewellPage farewell={handover} />;
  if (error) return <Failure error={error} retry={() => void refresh()} />;
  if (!found) return <Loading />;
  if (!account) return <SignInPages key={tenant} session={session} tenant={tenant} view={view} onSignedIn={refresh} />;

  const signedIn = { session, account, groups, refresh };
  if (tenant && groups.some(({ tenantId }) => tenantId === tenant)) {
    return (
      <GroupPages key={tenant} signedIn={signedIn} id={tenant} view={view}>
        {children(signedIn)}
      </GroupPages>
    );
  }
  if (view === "account") return <AccountPage signedIn={signedIn} />;
  return tenant ? (
    <NoMemberHere key={tenant} signedIn={signedIn} tenant={tenant} />
  ) : (
    <ChooseGroup signedIn={signedIn} />
  );
}
