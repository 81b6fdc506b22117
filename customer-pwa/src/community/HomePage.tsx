import { CalendarDays, ClipboardCheck, MailCheck, Ticket, Users } from "lucide-preact";
import { useGroup } from "../members/group";
import { GroupName } from "../members/GroupName";
import { Menu, MenuEntry, WaysOut } from "../members/Menu";
import type { SignedIn } from "../members/signedIn";
import { Heading, Screen } from "../shell/Screen";
import { RankBadge } from "./RankBadge";
import { hasInvitesPage, may, type Standing } from "./standing";
import { Suspended } from "./Suspended";
import { t } from "./texts";
import { RecommendationAsked } from "./verification/RecommendationAsked";
import { Verification } from "./verification/Verification";

export function HomePage({ signedIn, standing }: { signedIn: SignedIn; standing: Standing }) {
  const { member, tenant } = useGroup();
  const { suspension } = standing;
  return (
    <Screen title={tenant.name} shop={tenant}>
      <GroupName group={tenant} />
      <div class="spread greeting">
        <Heading>{t("hello", { name: member.profile.displayName })}</Heading>
        <RankBadge rank={standing.rank} />
      </div>
      {suspension ? (
        <>
          <Suspended suspension={suspension} />
          <Menu />
        </>
      ) : (
        <>
          {standing.recommendationsAsked.map((asked) => (
            <RecommendationAsked key={asked.applicationId} asked={asked} />
          ))}
          <Verification standing={standing} />
          <CommunityMenu standing={standing} />
        </>
      )}
      <WaysOut signedIn={signedIn} tenant={tenant.id} />
    </Screen>
  );
}

function CommunityMenu({ standing }: { standing: Standing }) {
  const { mailSetUp } = useGroup().member;
  const reviews = may(standing, "review_applications");
  const { applications = 0, appeals = 0 } = standing.waiting ?? {};
  return (
    <>
      <Menu>
        <MenuEntry view="events" icon={CalendarDays} label={t("events")} />
        {hasInvitesPage(standing) && <MenuEntry view="invites" icon={Ticket} label={t("invites")} />}
        {may(standing, "see_members") && <MenuEntry view="members" icon={Users} label={t("members")} />}
        {reviews && (
          <MenuEntry
            view="queue"
            icon={ClipboardCheck}
            label={t("queue")}
            news={applications > 0 && t("waiting", { count: applications })}
          />
        )}
        {reviews && !mailSetUp && <MenuEntry view="addresses" icon={MailCheck} label={t("addresses")} />}
      </Menu>
      {appeals > 0 && <p class="quiet">{t("appealsWaiting", { count: appeals })}</p>}
    </>
  );
}
