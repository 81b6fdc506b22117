import "./shared/community.css";
import { useLiveRefresh, useGroup } from "../../platform/members/shared/group";
import type { Contribution, GroupLocation } from "../../platform/members/shared/contributions";
import { isFinal } from "../../shell/http/failures";
import { useInterval } from "../../shell/hooks/useInterval";
import { useQuery } from "../../shell/hooks/useQuery";
import { CommunityEntries } from "./CommunityEntries";
import { InvitesPage } from "./invites/InvitesPage";
import { LedgerPage } from "./invites/LedgerPage";
import { SharePage } from "./invites/SharePage";
import { MemberListPage } from "./MemberListPage";
import { RankBadge } from "./shared/RankBadge";
import { QueuePage } from "./review/QueuePage";
import { UnconfirmedPage } from "./review/UnconfirmedPage";
import { hasInvitesPage, may, type Standing } from "./shared/standing";
import { Suspended, Warned } from "./Sanctions";
import { t } from "./shared/texts";
import { ApplyPage } from "./verification/ApplyPage";
import { RecommendationAsked } from "./verification/RecommendationAsked";
import { Verification } from "./verification/Verification";

const WAIT_MS = 30_000;
/** On the home page. After that a warning stands with the profile, until it is lifted. */
const WARNING_SHOWN_MS = 30 * 86_400_000;

const warned = (warning: Standing["warnings"][number]) => <Warned key={warning.id} warning={warning} />;

export function useContribution({ view }: GroupLocation): Contribution {
  const { api, member } = useGroup();
  const reading = useQuery(() => api.get("/v1/community/me"));
  const {
    value: standing,
    error,
    refresh,
  } = useLiveRefresh(reading, "member.changed", "community.changed", "tenant.changed");

  // No live event says that a waiting time is over, and the phone's clock may be wrong.
  const waits =
    standing?.nextInviteAt ?? standing?.checklist?.nextApplicationAt ?? standing?.checklist?.oldEnough === false;
  useInterval(waits || error ? WAIT_MS : undefined, refresh);

  if (!standing || isFinal(error)) return { waiting: { error, retry: refresh } };
  const badge = <RankBadge rank={standing.rank} />;
  if (standing.suspension) return { badge, panels: <Suspended suspension={standing.suspension} /> };

  const appeals = standing.waiting?.appeals ?? 0;
  return {
    page: pageFor(view, standing, member.mailSetUp),
    badge,
    panels: (
      <>
        {standing.warnings.filter(({ at }) => Date.now() - Date.parse(at) < WARNING_SHOWN_MS).map(warned)}
        {standing.recommendationsAsked.map((asked) => (
          <RecommendationAsked key={asked.applicationId} asked={asked} />
        ))}
        <Verification standing={standing} />
      </>
    ),
    profile: standing.warnings.map(warned),
    entries: <CommunityEntries standing={standing} />,
    footnote: appeals > 0 && <p class="quiet">{t("appealsWaiting", { count: appeals })}</p>,
    createsEvents: may(standing, "create_events"),
  };
}

/** None for a view that the member's standing does not allow, or no longer does. */
function pageFor(view: string, standing: Standing, mailSetUp: boolean) {
  const [page, id] = view.split("/");
  if (page === "apply" && standing.checklist?.mayApply) return <ApplyPage standing={standing} />;
  if (page === "members" && may(standing, "see_members")) return <MemberListPage />;
  if (hasInvitesPage(standing)) {
    if (page === "invites") return id ? <SharePage key={id} id={id} /> : <InvitesPage standing={standing} />;
    if (page === "credits") return <LedgerPage />;
  }
  if (may(standing, "review_applications")) {
    if (page === "queue") return <QueuePage />;
    if (page === "addresses" && !mailSetUp) return <UnconfirmedPage />;
  }
  return undefined;
}
