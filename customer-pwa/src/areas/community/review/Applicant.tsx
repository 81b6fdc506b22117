import { AtSign, Flag, Ticket } from "lucide";
import type { Wire } from "../../../shell/http/wire";
import { Icon } from "../../../shell/page/Screen";
import { MemberCard } from "../shared/MemberCard";
import { t } from "./texts";

/** A profile, with what moderators alone see. */
export function Applicant({ member }: { member: Wire["CommunityMember"] }) {
  const { email, emailFlagged, invitedBy, joinedWith, byCampaign } = member.moderation ?? {};
  const origin =
    invitedBy && !byCampaign
      ? t("invitedBy", { name: invitedBy.displayName })
      : joinedWith && t(byCampaign ? "byCampaign" : "joinedWith", { code: joinedWith });
  return (
    <>
      <MemberCard member={member} />
      <div class="facts quiet">
        <p class="with-icon">
          <Icon of={AtSign} />
          {email}
        </p>
        {emailFlagged && (
          <p class="with-icon mistake">
            <Icon of={Flag} />
            {t("flagged")}
          </p>
        )}
        {origin && (
          <p class="with-icon">
            <Icon of={Ticket} />
            {origin}
          </p>
        )}
      </div>
    </>
  );
}
