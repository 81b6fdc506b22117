import { useMemo } from "preact/hooks";
import { Field, Form } from "../../../shell/widgets/Form";
import { joinWithDots } from "../shared/components";
import { useTeam } from "../shared/team";
import { t } from "./texts";

const nameField = () => document.querySelector<HTMLInputElement>("input[name=player]");

/** Names leave the field at once and are sent in turn, so that the next can be typed on a slow line. */
export function useNewPlayers() {
  const { api, change } = useTeam();
  const queue = useMemo((): { names: string[]; sending?: Promise<void> } => ({ names: [] }), []);

  function takeTyped() {
    const field = nameField();
    if (!field?.value.trim()) return;
    queue.names.push(field.value.trim());
    field.value = "";
    field.focus();
  }

  async function sendInTurn() {
    try {
      for (let name = queue.names[0]; name !== undefined; name = queue.names[0]) {
        await change(api.post("/v1/cashbox/players", { body: { name }, what: joinWithDots(t("addPlayer"), name) }));
        queue.names.shift();
      }
    } catch (error) {
      const field = nameField();
      if (field) field.value = [...queue.names.splice(0), field.value].filter(Boolean).join(", ");
      throw error;
    }
  }

  const send = () => (queue.sending ??= sendInTurn().finally(() => (queue.sending = undefined)));
  return { takeTyped, send };
}

export function AddPlayer({ to }: { to: ReturnType<typeof useNewPlayers> }) {
  return (
    <div onSubmitCapture={to.takeTyped}>
      <Form action={t("addPlayer")} onSubmit={to.send}>
        <Field name="player" label={t("newPlayer")} maxLength={100} autocomplete="off" required />
      </Form>
    </div>
  );
}
