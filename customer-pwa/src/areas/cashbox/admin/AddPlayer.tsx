import { useMemo } from "preact/hooks";
import { Field, Form } from "../../../shell/widgets/Form";
import { joinWithDots } from "../shared/components";
import { useTeam } from "../shared/team";
import { t } from "./texts";

const nameField = () => document.querySelector<HTMLInputElement>("input[name=player]");

/** Names leave the field at once and are sent in turn, so that the next can be typed on a slow line. */
export function useNewPlayers() {
  const { api, change } = useTeam();
  const queue = useMemo((): { names: string[]; sending?: Promise<void>; listed?: boolean } => ({ names: [] }), []);

  function takeTyped() {
    const field = nameField();
    if (!field?.value.trim()) return;
    // Only the commas of a list that came back part names: "Muster, Max" is one.
    const typed = queue.listed ? field.value.split(",") : [field.value];
    queue.names.push(...typed.map((name) => name.trim()).filter(Boolean));
    queue.listed = false;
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
      const unsent = [...queue.names.splice(0), field?.value].filter(Boolean);
      queue.listed = unsent.length > 1;
      if (field) field.value = unsent.join(", ");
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
