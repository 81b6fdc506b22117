import { ClipboardCheck, MailCheck, Ticket, Users } from "lucide";
import { useGroup } from "../../platform/members/shared/group";
import { MenuEntry } from "../../platform/members/shared/Menu";
import { hasInvitesPage, may, type Standing } from "./shared/standing";
import { t } from "./shared/texts";

export function CommunityEntries({ standing }: { standing: Standing }) {
  const { mailSetUp } = useGroup().member;
  const reviews = may(standing, "review_applications");
  const applications = standing.waiting?.applications ?? 0;
  return (
    <>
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
    </>
  );
}
