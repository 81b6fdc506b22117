import { Check, Unlink } from "lucide";
import { whereResetWasAsked } from "../session/passwordReset";
import { GROUPS } from "../../shell/navigation/groups";
import { Notice, Screen } from "../../shell/page/Screen";
import { t } from "./texts";

export const PASSWORD_SET = "password set";

/** A mail program may open the link in another browser, which does not know where it was asked for. */
function SignInLink({ href }: { href?: string }) {
  return (
    <a class="button primary" href={href ?? GROUPS}>
      {t(href ? "toSignIn" : "toMembers")}
    </a>
  );
}

export function PasswordSet() {
  const signIn = whereResetWasAsked();
  return (
    <Screen title={t("done")} withoutLegalLink>
      <Notice icon={Check} heading={t("done")}>
        <p>{t(signIn ? "doneHelpHere" : "doneHelp")}</p>
      </Notice>
      <SignInLink href={signIn} />
    </Screen>
  );
}

export function UnusableLink({ why }: { why: "used" | "expired" }) {
  const signIn = whereResetWasAsked();
  return (
    <Screen title={t(why)} withoutLegalLink>
      <Notice icon={Unlink} heading={t(why)}>
        <p role="alert">{t(`${why}Help`)}</p>
        <p class="quiet">{t("askAgain")}</p>
      </Notice>
      <SignInLink href={signIn} />
    </Screen>
  );
}
