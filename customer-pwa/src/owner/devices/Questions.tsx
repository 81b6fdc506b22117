import { useState } from "preact/hooks";
import type { Client } from "../../shell/api/Client";
import { newIdempotencyKey } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { Confirmation } from "../../widgets/Confirmation";
import { Field, type Fields } from "../../widgets/Form";
import { t } from "../texts";

export type Change = "rename" | "lock" | "unlock" | "delete";

interface Dialog {
  api: Client;
  onClose: () => void;
}

function NameField({ name }: { name: string }) {
  return <Field name="name" label={t("deviceName")} maxLength={60} defaultValue={name} autocomplete="off" required />;
}

export function LinkQuestion(
  props: Dialog & { suggestion: string; onMade: (name: string, link: Wire["DeviceLink"]) => void },
) {
  // One key for each name, so that a second try after a lost answer leaves no second link open.
  const [keys] = useState(() => new Map<string, string>());
  async function make({ text }: Fields) {
    const name = text("name");
    if (!keys.has(name)) keys.set(name, newIdempotencyKey());
    props.onMade(name, await props.api.post("/v1/devices/registration-links", { body: { name }, key: keys.get(name) }));
  }
  return (
    <Confirmation question={t("linkQuestion")} action={t("makeLink")} onConfirm={make} onClose={props.onClose}>
      <p>{t("linkWarning")}</p>
      <NameField name={props.suggestion} />
    </Confirmation>
  );
}

export function DeviceQuestion(
  props: Dialog & { device: Wire["Device"]; change: Change; onChanged: () => Promise<void> },
) {
  const {
    api,
    device: { id, name },
    change,
  } = props;
  const changes: Record<Change, (fields: Fields) => Promise<unknown>> = {
    rename: ({ text }) => api.put("/v1/devices/{id}", { id, body: { name: text("name") } }),
    lock: () => api.post("/v1/devices/{id}/block", { id }),
    unlock: () => api.post("/v1/devices/{id}/unblock", { id }),
    delete: () => api.delete("/v1/devices/{id}", { id }),
  };
  return (
    <Confirmation
      question={t(`${change}Question`, { name })}
      action={t(`${change}Yes`)}
      dangerous={change === "delete"}
      onConfirm={(fields) => changes[change](fields).then(props.onChanged)}
      onClose={props.onClose}
    >
      <p>{t(`${change}Help`)}</p>
      {change === "rename" && <NameField name={name} />}
    </Confirmation>
  );
}
