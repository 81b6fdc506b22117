import { Hourglass } from "lucide";
import { useEffect, useState } from "preact/hooks";
import type { Wire } from "../../../shell/http/wire";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Icon } from "../../../shell/page/Screen";
import { useNow } from "../../../shell/hooks/useNow";
import { Done } from "../../../shell/widgets/Form";
import { CODE_LENGTH, countdown, isCode, isComplete, normalise } from "./codes";
import type { InviteCodeChecker } from "./InviteCodeChecker";
import { t } from "./texts";

interface CodeFormProps {
  checker: InviteCodeChecker;
  codeLengths: number[];
  typed: string;
  onTyped: (typed: string) => void;
}

export function CodeForm({ checker, codeLengths, typed, onTyped }: CodeFormProps) {
  const [malformed, setMalformed] = useState(false);
  const code = normalise(typed);
  const check = checker.checkOf(code);
  const verdict = check?.verdict;
  const complaint = malformed ? t("malformed", CODE_LENGTH) : verdict?.valid === false && t("wrong");

  function type(text: string) {
    onTyped(text);
    setMalformed(false);
    if (!checker.lockedUntil && isComplete(normalise(text), codeLengths)) void checker.check(normalise(text));
  }

  function submit(event: Event) {
    event.preventDefault();
    setMalformed(!isCode(code));
    if (!checker.lockedUntil && isCode(code)) void checker.check(code);
  }

  return (
    <form class="panel" onSubmit={submit}>
      <p id="code-help">{t("whatIsACode")}</p>
      <div class="labelled">
        <label for="code">{t("code")}</label>
        <input
          id="code"
          class="field typed-code"
          value={typed}
          onInput={(event) => type(event.currentTarget.value)}
          maxLength={40}
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
          aria-invalid={Boolean(complaint)}
          aria-describedby="code-help"
        />
      </div>
      {complaint && (
        <p class="mistake" role="alert">
          {complaint}
        </p>
      )}
      {!checker.lockedUntil && <ErrorMessage error={check?.error} />}
      {verdict?.valid ? (
        <Welcome verdict={verdict} />
      ) : checker.lockedUntil ? (
        <Lock key={checker.lockedUntil} until={checker.lockedUntil} onOver={() => void checker.recount()} />
      ) : (
        <>
          <p class="quiet" role="status">
            {t("triesLeft", { count: checker.triesLeft })}
          </p>
          <button class="button primary" aria-disabled={Boolean(check && !verdict && !check.error)}>
            {t("check")}
          </button>
        </>
      )}
    </form>
  );
}

/** In the form's place, for those who came by link or QR code. */
export function LinkCheck({ checker, secret }: { checker: InviteCodeChecker; secret: string }) {
  const { verdict, error } = checker.checkOf(secret) ?? {};
  return (
    <section class="panel">
      {verdict && <Welcome verdict={verdict} />}
      {!verdict && !error && <p role="status">{t("checking")}</p>}
      <ErrorMessage error={error} />
      {error && (
        <button class="button" onClick={() => void checker.check(secret)}>
          {t("checkAgain")}
        </button>
      )}
    </section>
  );
}

function Welcome({ verdict: { invitedBy, eventTitle, vip } }: { verdict: Wire["CodeVerdict"] }) {
  return (
    <>
      <Done>{invitedBy ? t("validFrom", { name: invitedBy }) : t("valid")}</Done>
      {eventTitle && <p>{t("forEvent", { title: eventTitle })}</p>}
      {vip && <p>{t("vip")}</p>}
    </>
  );
}

function Lock({ until, onOver }: { until: number; onOver: () => void }) {
  const seconds = Math.max(0, Math.ceil((until - useNow(1000)) / 1000));
  const over = seconds === 0;
  useEffect(() => {
    if (over) onOver();
  }, [over]);
  return (
    <>
      <p role="status">{t("locked")}</p>
      <p class="with-icon" role="timer">
        <Icon of={Hourglass} />
        <strong>{t("lockedFor", { time: countdown(seconds) })}</strong>
      </p>
    </>
  );
}
