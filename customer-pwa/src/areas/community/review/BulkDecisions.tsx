import { useState } from "preact/hooks";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { Done, Field, type Fields } from "../../../shell/widgets/Form";
import { t } from "./texts";

/** Decides the ticked applications together. */
export function BulkDecisions({ ids }: { ids: string[] }) {
  const { api, change } = useGroup();
  const [decided, setDecided] = useState<number>();
  const count = ids.length;

  async function decide(status: "approved" | "rejected", { text }: Fields) {
    const body = { ids, status, message: text("message") || undefined };
    const outcome = await change(
      api.post("/v1/community/bulk-reviews", { body, what: t(`bulk.${status}`, { count }) }),
    );
    setDecided(outcome.decided.length);
  }

  if (count === 0) return decided === undefined ? null : <Done>{t("bulk.done", { count: decided })}</Done>;
  return (
    <div class="segments in-pairs">
      {(["approved", "rejected"] as const).map((status) => (
        <AskingButton
          key={status}
          label={t(`bulk.${status}`, { count })}
          question={`${t(`bulk.${status}`, { count })}?`}
          action={t(`do.${status}`)}
          primary={status === "approved"}
          dangerous={status === "rejected"}
          onConfirm={(fields) => decide(status, fields)}
        >
          <Field name="message" label={t("message")} hint={t("bulk.hint")} type="textarea" maxLength={2000} />
        </AskingButton>
      ))}
    </div>
  );
}
