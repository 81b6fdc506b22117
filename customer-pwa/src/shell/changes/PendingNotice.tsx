import "./pending.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { Refusal, sentenceFor } from "../http/failures";
import { t } from "./texts";
import { canBeResent, pendingChanges, type Pending } from "./PendingChanges";

/** Says which changes have no answer, and how they have ended. It stands on every page, and in a dialog that covers it. */
export function PendingNotice({ withoutSettled }: { withoutSettled?: boolean }) {
  const [, setChanges] = useState(0);
  useLayoutEffect(() => pendingChanges.subscribe(() => setChanges((count) => count + 1)), []);
  const { pending } = pendingChanges;
  const settled = withoutSettled ? [] : pendingChanges.settled;
  if (pending.length + settled.length === 0) return null;
  return (
    <div class="pending-changes panel">
      {pending.map((entry) => (
        <Unanswered key={entry.change.key} entry={entry} />
      ))}
      {settled.length > 0 && (
        <div class="settled">
          <div role="status">
            {settled.map(({ change: { key, what = "" }, refusal }) => (
              <p key={key} class={refusal && "mistake"}>
                {refusal ? t("notDone", { what, why: sentenceFor(refusal) }) : t("arrived", { what })}
              </p>
            ))}
          </div>
          <button type="button" class="button" onClick={() => pendingChanges.dismiss()}>
            {t("understood")}
          </button>
        </div>
      )}
    </div>
  );
}

function Unanswered({ entry }: { entry: Pending }) {
  const { change, error, sending } = entry;
  const current = canBeResent(change);
  return (
    <div class="unanswered">
      <div role="alert">
        <p class="mistake">{t("unanswered")}</p>
        <strong>{change.what}</strong>
        <p class="quiet">
          {error instanceof Refusal && `${sentenceFor(error)} `}
          {t(current ? "resendIsSafe" : "tooOldToResend")}
        </p>
      </div>
      {current && (
        <button
          type="button"
          class="button primary"
          aria-disabled={sending}
          onClick={() => pendingChanges.resend(entry)}
        >
          {t("resend")}
        </button>
      )}
      <button
        type="button"
        class="button"
        aria-disabled={sending}
        onClick={() => sending === true || pendingChanges.giveUp(entry)}
      >
        {t("giveUp")}
      </button>
    </div>
  );
}
