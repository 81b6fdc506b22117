import { PasswordField } from "../../session/fields";
import { WITH_PASSWORD } from "../../session/Session";
import type { Client } from "../../../shell/api/Client";
import { GROUPS } from "../../../shell/navigation/groups";
import { replaceWith } from "../../../shell/navigation/navigation";
import type { Fields } from "../../../shell/widgets/Form";
import { AskingButton } from "../shared/ActionButton";
import { useGroup } from "../shared/group";
import type { SignedIn } from "../shared/signedIn";
import { Farewell } from "./Farewell";
import { StoredItems } from "./StoredItems";
import { t } from "./texts";

export function LeaveGroup({ signedIn }: { signedIn: SignedIn }) {
  const { api, member, tenant } = useGroup();
  if (member.role === "owner" || member.suspended) return null;

  async function leave() {
    await api.post("/v1/members/me/leave", { what: `${t("leave")}: ${tenant.name}`, alreadyDone: ["FORBIDDEN"] });
    await signedIn.refresh();
    replaceWith(GROUPS, new Farewell("left", tenant));
  }
  return (
    <AskingButton
      label={t("leave")}
      question={t("leaveQuestion", { name: tenant.name })}
      action={t("leaveYes")}
      onConfirm={leave}
      dangerous
    >
      <StoredItems signedIn={signedIn} only={tenant.id} />
      <p>
        {t(
          tenant.areas.includes("community")
            ? "leaveHelp"
            : tenant.areas.includes("club")
              ? "leaveClubHelp"
              : "leaveTeamHelp",
        )}
      </p>
      {tenant.areas.includes("club") && <p>{t("leaveClubKept")}</p>}
    </AskingButton>
  );
}

export function EraseAccount({ signedIn, api }: { signedIn: SignedIn; api: Client }) {
  const { session, account, refresh } = signedIn;
  const owned = account.tenants.filter(({ role }) => role === "owner").map(({ name }) => name);

  async function erase({ raw }: Fields) {
    await api.post("/v1/admins/me/erase", {
      body: { currentPassword: raw("password") },
      what: t("erase"),
      alreadyDone: ["SESSION_EXPIRED"],
      ...WITH_PASSWORD,
    });
    replaceWith(GROUPS, new Farewell("erased"));
    await session.signOut().then(refresh);
  }
  return (
    <AskingButton label={t("erase")} question={t("eraseQuestion")} action={t("eraseYes")} onConfirm={erase} dangerous>
      <StoredItems signedIn={signedIn} />
      <p>{t("eraseHelp")}</p>
      <p>{t("eraseKept")}</p>
      {owned.length > 0 && <p class="mistake">{t("eraseOwned", { names: owned.join(", ") })}</p>}
      <PasswordField />
    </AskingButton>
  );
}
