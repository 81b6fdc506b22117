import { DoorClosed, Users } from "lucide";
import { useEffect } from "preact/hooks";
import { groupAddress } from "../../../shell/navigation/groups";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Heading, Icon, Loading, Notice, Screen } from "../../../shell/page/Screen";
import { GroupName } from "../shared/GroupName";
import { TEAM_ENTRANCE } from "../shared/links";
import { AccountLinks } from "../shared/Menu";
import type { SignedIn } from "../shared/signedIn";
import { t } from "../shared/texts";
import { usePublicTenant } from "./usePublicTenant";

/** With one group there is nothing to choose. */
export function ChooseGroup({ signedIn }: { signedIn: SignedIn }) {
  const { groups } = signedIn;
  const only = groups.length === 1 ? groups[0]?.tenantId : undefined;
  useEffect(() => {
    if (only) replaceWith(groupAddress(only));
  }, [only]);

  if (only) return <Loading />;
  return (
    <Screen title={t("myGroups")}>
      <Heading>{t("myGroups")}</Heading>
      {groups.length === 0 ? (
        <p class="empty quiet">{t("noGroups")}</p>
      ) : (
        <nav class="panel menu">
          {groups.map(({ tenantId, name }) => (
            <a key={tenantId} class="with-icon" href={groupAddress(tenantId)}>
              <Icon of={Users} />
              {name}
            </a>
          ))}
        </nav>
      )}
      <a class="button" href={TEAM_ENTRANCE}>
        {t("toTeam")}
      </a>
      <AccountLinks signedIn={signedIn} />
    </Screen>
  );
}

/** The account is no member of this tenant, or the tenant has no members' pages. */
export function NoMemberHere({ signedIn, tenant }: { signedIn: SignedIn; tenant: string }) {
  const known = usePublicTenant(tenant);
  if (!known) return <Loading />;
  const { look, isClub, joining } = known;
  const why =
    !look || signedIn.account.tenants.some(({ tenantId }) => tenantId === tenant) ? "noGroupHere" : "noMember";
  return (
    <Screen title={t(why)} shop={look}>
      <GroupName group={look} />
      <Notice icon={DoorClosed} heading={t(why)}>
        <p>{t(why === "noMember" && isClub ? "noGuestHelp" : `${why}Help`)}</p>
      </Notice>
      {why === "noMember" && joining && (
        <a class="button primary" href={joining.href}>
          {joining.label}
        </a>
      )}
      {why === "noMember" && !isClub && (
        <a class="button" href={TEAM_ENTRANCE}>
          {t("toTeam")}
        </a>
      )}
      <AccountLinks signedIn={signedIn} tenant={tenant} />
    </Screen>
  );
}
