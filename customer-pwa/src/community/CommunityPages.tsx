import { EventsPage } from "../members/events/EventsPage";
import { useFresh, useGroup } from "../members/group";
import { WaysOut } from "../members/Menu";
import type { SignedIn } from "../members/signedIn";
import { isFinal } from "../shell/api/failures";
import { Failure } from "../shell/Failure";
import { Loading } from "../shell/Screen";
import { useEvery } from "../shell/useEvery";
import { useReading } from "../widgets/useReading";
import { HomePage } from "./HomePage";
import { InvitesPage } from "./invites/InvitesPage";
import { LedgerPage } from "./invites/LedgerPage";
import { SharePage } from "./invites/SharePage";
import { MemberListPage } from "./MemberListPage";
import { QueuePage } from "./review/QueuePage";
import { UnconfirmedPage } from "./review/UnconfirmedPage";
import { hasInvitesPage, may } from "./standing";
import { ApplyPage } from "./verification/ApplyPage";

const WAIT_MS = 30_000;

/** A view that the member's standing does not allow, or no longer does, is the home page. */
export function CommunityPages({ signedIn, view }: { signedIn: SignedIn; view: string }) {
  const { api, member, tenant } = useGroup();
  const reading = useReading(() => api.get("/v1/community/me"));
  const {
    value: standing,
    error,
    refresh,
  } = useFresh(reading, "member.changed", "community.changed", "tenant.changed");

  // No hint says that a waiting time is over, and the phone's clock may be wrong.
  const waits =
    standing?.nextInviteAt ?? standing?.checklist?.nextApplicationAt ?? standing?.checklist?.oldEnough === false;
  useEvery(waits || error ? WAIT_MS : undefined, refresh);

  if (error && (!standing || isFinal(error))) {
    return (
      <Failure error={error} retry={() => void refresh()} shop={tenant}>
        <WaysOut signedIn={signedIn} tenant={tenant.id} />
      </Failure>
    );
  }
  if (!standing) return <Loading />;

  const [page, id] = standing.suspension ? [] : view.split("/");
  if (page === "events") return <EventsPage mayCreate={may(standing, "create_events")} />;
  if (page === "apply" && standing.checklist?.mayApply) return <ApplyPage standing={standing} />;
  if (page === "members" && may(standing, "see_members")) return <MemberListPage />;
  if (hasInvitesPage(standing)) {
    if (page === "invites") return id ? <SharePage key={id} id={id} /> : <InvitesPage standing={standing} />;
    if (page === "credits") return <LedgerPage />;
  }
  if (may(standing, "review_applications")) {
    if (page === "queue") return <QueuePage />;
    if (page === "addresses" && !member.mailSetUp) return <UnconfirmedPage />;
  }
  return <HomePage signedIn={signedIn} standing={standing} />;
}
