import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Client } from "../shell/api/Client";
import { isFinal } from "../shell/api/failures";
import { useHints } from "../shell/api/useHints";
import { Failure } from "../shell/Failure";
import { Loading } from "../shell/Screen";
import { useReading } from "../widgets/useReading";
import { UnconfirmedAddress } from "./address/UnconfirmedAddress";
import { GroupContext, type InGroup } from "./group";
import { Hints } from "./Hints";
import { WaysOut } from "./Menu";
import { AccountPage } from "./my-account/AccountPage";
import { LeaveGroup } from "./my-account/Leaving";
import { NoticesPage } from "./NoticesPage";
import { ProfilePage } from "./ProfilePage";
import type { SignedIn } from "./signedIn";

/** Nobody queues behind a member, and each poll reads all that is on the screen. */
const POLL_MS = 10_000;

interface GroupProps {
  signedIn: SignedIn;
  id: string;
  view: string;
  children: ComponentChildren;
}

/** Reads the member, listens to the server, and shows the platform's pages or else the area's. */
export function GroupPages({ signedIn, id, view, children }: GroupProps) {
  const api = useMemo(() => new Client(signedIn.session.credentialFor(id)), []);
  const hints = useMemo(() => new Hints(), []);
  const { value: member, error, refresh } = useReading(() => api.get("/v1/members/me"));
  useLayoutEffect(() => hints.listen({ topics: ["member.changed", "tenant.changed"], refresh }), []);
  useHints(api, (event) => hints.hear(event), Boolean(error), POLL_MS);

  // The account may have left in another browser.
  const shutOut = isFinal(error);
  useLayoutEffect(() => {
    if (shutOut) void signedIn.refresh();
  }, [shutOut]);

  if (error && (shutOut || !member)) {
    if (view === "account") return <AccountPage signedIn={signedIn} />;
    return (
      <Failure error={error} retry={() => void refresh()} shop={member?.tenant}>
        <WaysOut signedIn={signedIn} tenant={id} />
      </Failure>
    );
  }
  if (!member) return <Loading />;

  const group: InGroup = {
    api,
    member,
    tenant: member.tenant,
    hints,
    change: (sent) => sent.finally(() => hints.readAll()),
  };
  function page() {
    if (view === "notices") return <NoticesPage />;
    if (view === "profile" && !group.member.suspended) return <ProfilePage />;
    if (view !== "account") return children;
    return (
      <AccountPage signedIn={signedIn} tenant={group.tenant} onChanged={refresh} above={<UnconfirmedAddress />}>
        <LeaveGroup onLeft={signedIn.refresh} />
      </AccountPage>
    );
  }
  return <GroupContext.Provider value={group}>{page()}</GroupContext.Provider>;
}
