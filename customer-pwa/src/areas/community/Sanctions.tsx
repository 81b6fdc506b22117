import type { ComponentChildren } from "preact";
import { AskingButton } from "../../platform/members/shared/ActionButton";
import { useGroup } from "../../platform/members/shared/group";
import type { Wire } from "../../shell/http/wire";
import { dateAndTime, dayOf } from "../../shell/formats/dates";
import { Field, Form, type Fields } from "../../shell/widgets/Form";
import { t } from "./shared/texts";

type Sanction = Wire["Sanction"];

/** The reason, the end, and the one appeal. */
export function Suspended({ suspension }: { suspension: Sanction }) {
  const { api, tenant, change } = useGroup();
  const send = ({ text }: Fields) =>
    change(api.post("/v1/community/me/appeal", { body: { text: text("appeal") }, what: t("appeal") }));
  return (
    <>
      <Reason title={t("suspended")} sanction={suspension}>
        {suspension.until && <p>{t("suspendedUntil", { when: dateAndTime(suspension.until, tenant.timeZone) })}</p>}
      </Reason>
      {suspension.appeal ? (
        <section class="panel">
          <h2>{t("appeal")}</h2>
          <Appeal sanction={suspension} />
        </section>
      ) : (
        <Form action={t("sendAppeal")} onSubmit={send}>
          <AppealField />
        </Form>
      )}
    </>
  );
}

export function Warned({ warning }: { warning: Sanction }) {
  const { api, change } = useGroup();
  const send = ({ text }: Fields) =>
    change(
      api.post("/v1/community/warnings/{id}/appeal", {
        id: warning.id,
        body: { text: text("appeal") },
        what: t("appeal"),
      }),
    );
  return (
    <Reason title={t("warned")} sanction={warning}>
      {warning.appeal ? (
        <Appeal sanction={warning} />
      ) : (
        <AskingButton label={t("makeAppeal")} question={t("makeAppeal")} action={t("sendAppeal")} onConfirm={send}>
          <AppealField />
        </AskingButton>
      )}
    </Reason>
  );
}

function Reason({ title, sanction, children }: { title: string; sanction: Sanction; children: ComponentChildren }) {
  return (
    <section class="panel">
      <h2>{title}</h2>
      <p>{t("suspendedSince", { day: dayOf(sanction.at, useGroup().tenant.timeZone) })}</p>
      <blockquote>{sanction.reason}</blockquote>
      {children}
    </section>
  );
}

function Appeal({ sanction: { appeal, appealRejection } }: { sanction: Sanction }) {
  return (
    <>
      <blockquote>{appeal}</blockquote>
      <p role="status">{t(appealRejection ? "appealRejected" : "appealWaits")}</p>
      {appealRejection && <blockquote>{appealRejection}</blockquote>}
    </>
  );
}

function AppealField() {
  return <Field name="appeal" label={t("appeal")} hint={t("appealHint")} type="textarea" maxLength={2000} required />;
}
