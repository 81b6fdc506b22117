import { useMemo, useState } from "preact/hooks";
import { ActionButton } from "../../members/ActionButton";
import { Unencrypted } from "../../members/entrance/Unencrypted";
import { NameField } from "../../members/ProfilePage";
import { EmailField, NewPasswordField } from "../../session/fields";
import { askForReset } from "../../session/passwordReset";
import { join } from "../../session/Session";
import { isRefusal } from "../../shell/api/failures";
import { newIdempotencyKey } from "../../shell/api/http";
import { groupAddress } from "../../shell/groups";
import { replaceWith } from "../../shell/navigation";
import { Form, type Fields } from "../../widgets/Form";
import { t } from "./texts";

/** Name, address and password, locked until there is a good code. */
export function NewcomerForm({ tenant, code }: { tenant: string; code?: string }) {
  // One key for every try: the server forgets refusals, and a success whose answer was lost is never repeated.
  const key = useMemo(newIdempotencyKey, []);
  const [taken, setTaken] = useState<string>();
  const [joinedBefore, setJoinedBefore] = useState(false);

  async function send({ text, raw }: Fields) {
    const body = {
      tenantId: tenant,
      code,
      displayName: text("displayName"),
      email: text("email"),
      password: raw("password"),
    };
    setTaken(undefined);
    try {
      await join("/v1/community/join", body, key);
      replaceWith(groupAddress(tenant));
    } catch (error) {
      if (isRefusal(error, "EMAIL_TAKEN")) setTaken(body.email);
      else if (isRefusal(error, "IDEMPOTENCY_KEY_REUSED")) setJoinedBefore(true);
      else throw error;
    }
  }
  return (
    <fieldset class="newcomer" disabled={!code} aria-labelledby="newcomer">
      <Form action={t("join")} onSubmit={send}>
        <h2 id="newcomer">{t("details")}</h2>
        <p class="quiet">{t(code ? "haveAccount" : "codeFirst")}</p>
        <NameField />
        <EmailField />
        <NewPasswordField />
        <Unencrypted />
        {(taken ?? joinedBefore) && (
          <p class="mistake" role="alert">
            {t(taken ? "taken" : "joinedBefore")}
          </p>
        )}
        {taken && (
          <ActionButton task={() => askForReset(taken, groupAddress(tenant))} done={t("resetSent")}>
            {t("reset")}
          </ActionButton>
        )}
      </Form>
    </fieldset>
  );
}
