import { Download } from "lucide";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { EmailField, NewPasswordField, PasswordField } from "../../session/fields";
import { WITH_PASSWORD } from "../../session/Session";
import { Client } from "../../../shell/api/Client";
import type { Look } from "../../../shell/http/wire";
import { downloadJson } from "../../../shell/browser/download";
import { Heading, Icon, Screen } from "../../../shell/page/Screen";
import { Done, Field, type Fields } from "../../../shell/widgets/Form";
import { ActionButton, AskingButton } from "../shared/ActionButton";
import { backHome } from "../shared/Page";
import type { SignedIn } from "../shared/signedIn";
import { EraseAccount } from "./Leaving";
import { t } from "./texts";

interface AccountProps {
  signedIn: SignedIn;
  /** The group from which it was opened, with what that adds above and among the ways to leave. */
  tenant?: Look;
  above?: ComponentChildren;
  children?: ComponentChildren;
  onChanged?: () => Promise<void>;
}

/** It needs no group, since an account stays when it has left its last one. */
export function AccountPage({ signedIn, tenant, above, children, onChanged }: AccountProps) {
  const { session, account, refresh } = signedIn;
  const api = useMemo(() => new Client(session.credentialFor()), [session]);
  const [changed, setChanged] = useState<"emailChanged" | "passwordChanged">();

  async function changeEmail({ text, raw }: Fields) {
    const body = { newEmail: text("email"), currentPassword: raw("password") };
    await api.put("/v1/admins/email", { body, what: `${t("changeEmail")}: ${body.newEmail}`, ...WITH_PASSWORD });
    await Promise.all([refresh(), onChanged?.()]);
    setChanged("emailChanged");
  }

  async function changePassword({ raw }: Fields) {
    await session.changePassword(account.email, { currentPassword: raw("current"), newPassword: raw("password") });
    setChanged("passwordChanged");
  }

  return (
    <Screen title={t("title")} shop={tenant} back={backHome(tenant?.id)}>
      <Heading>{t("title")}</Heading>
      {above}
      <section class="panel">
        <h2>{t("signIn")}</h2>
        <p>{account.email}</p>
        {changed && <Done>{t(changed)}</Done>}
        <AskingButton
          label={t("changeEmail")}
          question={t("changeEmail")}
          action={t("saveEmail")}
          onConfirm={changeEmail}
        >
          <p class="quiet">{t("changeEmailHelp")}</p>
          <EmailField label={t("newEmail")} autocomplete="email" />
          <PasswordField />
        </AskingButton>
        <AskingButton
          label={t("changePassword")}
          question={t("changePassword")}
          action={t("savePassword")}
          onConfirm={changePassword}
        >
          <p class="quiet">{t("changePasswordHelp")}</p>
          <Field
            name="current"
            label={t("currentPassword")}
            type="password"
            autocomplete="current-password"
            maxLength={200}
            required
          />
          <NewPasswordField label={t("newPassword")} />
        </AskingButton>
      </section>
      <section class="panel">
        <h2>{t("data")}</h2>
        <p>{t("dataHelp")}</p>
        <ActionButton
          task={async () => downloadJson(await api.post("/v1/admins/me/export", { ifLost: "forget" }), t("dataFile"))}
        >
          <Icon of={Download} />
          {t("download")}
        </ActionButton>
        {children}
        <EraseAccount signedIn={signedIn} api={api} />
      </section>
    </Screen>
  );
}
