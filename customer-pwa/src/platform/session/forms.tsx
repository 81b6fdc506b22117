import { LogOut } from "lucide";
import { ErrorMessage } from "../../shell/page/Failure";
import { Icon } from "../../shell/page/Screen";
import { useAction } from "../../shell/hooks/useAction";
import { Form, type Fields } from "../../shell/widgets/Form";
import { EmailField, PasswordField } from "./fields";
import { askForReset } from "./passwordReset";
import { ResetByMail } from "./ResetByMail";
import type { Session } from "./Session";
import { t } from "./texts";

export function SignInForm({ session, onSignedIn }: { session: Session; onSignedIn: () => void }) {
  async function signIn(fields: Fields) {
    await session.signIn({ email: fields.text("email"), password: fields.raw("password") });
    onSignedIn();
  }
  return (
    <Form action={t("signIn")} onSubmit={signIn}>
      <EmailField />
      <PasswordField />
    </Form>
  );
}

export function ForgottenForm({ signInAt, withoutMail }: { signInAt?: string; withoutMail: string }) {
  return (
    <ResetByMail otherwise={withoutMail}>
      {(sent) => (
        <>
          <p>{t("forgottenHelp")}</p>
          <Form action={t("sendLink")} done={sent} onSubmit={(fields) => askForReset(fields.text("email"), signInAt)}>
            <EmailField />
          </Form>
        </>
      )}
    </ResetByMail>
  );
}

/** An entry of a menu. */
export function SignOut({ session, email, onSignedOut }: { session: Session; email: string; onSignedOut: () => void }) {
  const { run, busy, error } = useAction(() => session.signOut().then(onSignedOut));
  return (
    <>
      <button onClick={run} aria-disabled={busy}>
        <Icon of={LogOut} />
        {t("signOut", { email })}
      </button>
      <ErrorMessage error={error} />
    </>
  );
}
