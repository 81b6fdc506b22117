import { Check, Unlink } from "lucide-preact";
import { Notice, Screen } from "../shell/Screen";
import { t } from "./texts";

export const PASSWORD_SET = "password set";

export function PasswordSet() {
  return (
    <Screen title={t("done")} withoutLegalLink>
      <Notice icon={Check} heading={t("done")}>
        <p>{t("doneHelp")}</p>
      </Notice>
    </Screen>
  );
}

export function DeadLink({ why }: { why: "used" | "expired" }) {
  return (
    <Screen title={t(why)} withoutLegalLink>
      <Notice icon={Unlink} heading={t(why)}>
        <p role="alert">{t(`${why}Help`)}</p>
        <p class="quiet">{t("askAgain")}</p>
      </Notice>
    </Screen>
  );
}
