import { useState } from "preact/hooks";
import { Page } from "../../members/Page";
import { Choice, Field, Form, type Fields } from "../../widgets/Form";
import { CheckedField } from "../fields";
import { inFours, looksLikeIban } from "../iban";
import { useTeam } from "../team";
import { t as teamText } from "../texts";
import { t } from "./texts";

export function SettingsPage() {
  return (
    <Page title={teamText("settings")}>
      <SettingsForm action={t("save")} />
    </Page>
  );
}

export function SettingsForm({ action, onSaved }: { action: string; onSaved?: () => Promise<unknown> }) {
  const { api, change, team } = useTeam();
  const [membersBook, setMembersBook] = useState(team.settings.membersBook);
  const [confirmsPayments, setConfirmsPayments] = useState(team.settings.confirmsPayments);
  const [iban, setIban] = useState(inFours(team.settings.iban ?? ""));
  const hasIban = iban.trim() !== "";

  async function save({ text }: Fields) {
    await change(
      api.put("/v1/cashbox/team", { body: { membersBook, confirmsPayments, iban, holder: text("holder") } }),
    );
    await onSaved?.();
  }
  return (
    <Form action={action} done={t("saved")} onSubmit={save}>
      <p class="quiet">{t("bankHelp")}</p>
      <CheckedField
        name="iban"
        label="IBAN"
        value={iban}
        onType={setIban}
        mistake={hasIban && !looksLikeIban(iban) ? t("wrongIban") : undefined}
      />
      <Field
        name="holder"
        label={t("holder")}
        hint={t("holderHint")}
        defaultValue={team.settings.holder ?? ""}
        maxLength={70}
        required={hasIban}
      />
      <Choice label={t("membersBook")} checked={membersBook} onChange={setMembersBook} />
      <Choice
        label={t("confirmsPayments")}
        checked={confirmsPayments}
        disabled={!membersBook}
        onChange={setConfirmsPayments}
      />
    </Form>
  );
}
