import { useState } from "preact/hooks";
import { sentenceFor } from "../../../shell/http/failures";
import { Heading, Screen } from "../../../shell/page/Screen";
import { backToWallet } from "../shared/links";
import { t } from "./texts";

interface CodeFormProps {
  /** The last try, to be corrected. */
  refused?: { code: string; error: Error };
  onEntered: (code: string) => void;
}

export function CodeForm({ refused, onEntered }: CodeFormProps) {
  const [typed, setTyped] = useState(refused?.code ?? "");

  function submit(event: Event) {
    event.preventDefault();
    // People paste the whole link too.
    onEntered(typed.slice(typed.lastIndexOf("#") + 1).trim());
  }

  return (
    <Screen title={t("recoverTitle")} back={backToWallet()}>
      <Heading>{t("recoverTitle")}</Heading>
      <p>{t("recoverHelp")}</p>
      <form class="panel" onSubmit={submit}>
        <label for="code">{t("recoveryCode")}</label>
        <input
          id="code"
          class="field code-field"
          type="text"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          required
          maxLength={200}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
          enterkeyhint="go"
          aria-invalid={refused !== undefined}
          aria-describedby="code-help"
        />
        <p id="code-help" class={refused ? "mistake" : "quiet"} role={refused && "alert"}>
          {refused ? sentenceFor(refused.error) : t("codeHelp")}
        </p>
        <button class="button primary">{t("recover")}</button>
      </form>
    </Screen>
  );
}
