import { Check, Mail, Unlink } from "lucide";
import { useLayoutEffect, useState } from "preact/hooks";
import { isRefusal } from "../../../shell/http/failures";
import { post } from "../../../shell/api/anonymous";
import { ErrorMessage } from "../../../shell/page/Failure";
import { groupAddress, GROUPS } from "../../../shell/navigation/groups";
import { hideSecret } from "../../../shell/navigation/navigation";
import { Loading, Notice, Screen } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { usePublicTenant } from "../entrance/usePublicTenant";
import { GroupName } from "../shared/GroupName";
import { t } from "./texts";

const DEAD = ["TOKEN_INVALID", "TOKEN_EXPIRED", "TOKEN_REUSE"];

/** It waits for a tap, since mail programs open links to look for viruses. */
export function ConfirmationPage({ token }: { token?: string }) {
  const [confirmedFor, setConfirmedFor] = useState<string>();
  useLayoutEffect(() => {
    if (token) hideSecret(token);
  }, [token]);
  const { run, busy, error } = useAction(async () => {
    if (token) setConfirmedFor((await post("/v1/members/confirm-email", { body: { token } })).tenantId);
  });

  if (confirmedFor) return <Confirmed tenant={confirmedFor} />;
  if (!token || DEAD.some((code) => isRefusal(error, code))) return <UnusableLink />;
  return (
    <Screen title={t("title")}>
      <Notice icon={Mail} heading={t("title")}>
        <p>{t("help")}</p>
      </Notice>
      <ErrorMessage error={error} />
      <button class="button primary" onClick={run} aria-disabled={busy}>
        {t("confirm")}
      </button>
    </Screen>
  );
}

function Confirmed({ tenant }: { tenant: string }) {
  const known = usePublicTenant(tenant);
  if (!known) return <Loading />;
  return (
    <Screen title={t("confirmed")} shop={known.look}>
      <GroupName group={known.look} />
      <Notice icon={Check} heading={t("confirmed")} />
      <a class="button primary" href={groupAddress(tenant)}>
        {t("toGroup")}
      </a>
    </Screen>
  );
}

function UnusableLink() {
  return (
    <Screen title={t("dead")}>
      <Notice icon={Unlink} heading={t("dead")}>
        <p role="alert">{t("deadHelp")}</p>
      </Notice>
      <a class="button primary" href={GROUPS}>
        {t("toGroup")}
      </a>
    </Screen>
  );
}
