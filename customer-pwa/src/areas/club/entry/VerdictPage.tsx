import { Check, Hand, ScanLine } from "lucide";
import { useGroup } from "../../../platform/members/shared/group";
import { GroupName } from "../../../platform/members/shared/GroupName";
import type { Wire } from "../../../shell/http/wire";
import { hasCameraAccess } from "../../../shell/qr/Camera";
import { Notice, Screen } from "../../../shell/page/Screen";
import type { Guest } from "../shared/guest";
import { LinkButton } from "../shared/components";
import { Stay } from "./Presence";
import { t } from "./texts";

/** Handed to the page that follows a check-in. */
export class Entered {
  constructor(readonly verdict: Wire["Verdict"]) {}
}

export function VerdictPage({ guest, verdict }: { guest: Guest; verdict: Wire["Verdict"] }) {
  const { member, tenant } = useGroup();
  const refused = verdict.verdict === "refused";
  // Here these two are about the entrance's code.
  const reason = verdict.reason === "pass_expired" || verdict.reason === "pass_unknown" ? "staleCode" : verdict.reason;
  const stale = reason === "staleCode";
  const heading = t(stale ? "scanAgain" : verdict.verdict);
  return (
    <Screen title={heading} shop={tenant} layout={refused ? "verdict turned-away" : "verdict"}>
      <GroupName group={tenant} />
      <Notice icon={refused ? Hand : Check} heading={heading}>
        {reason ? (
          <p role="alert">{t(reason, { age: guest.venue.minimumAge })}</p>
        ) : (
          <strong>{member.profile.displayName}</strong>
        )}
        {!refused && <Stay guest={guest} />}
      </Notice>
      {stale && hasCameraAccess && <LinkButton view="scan" icon={ScanLine} label={t("scan")} />}
      <LinkButton label={t("goOn")} primary />
    </Screen>
  );
}
