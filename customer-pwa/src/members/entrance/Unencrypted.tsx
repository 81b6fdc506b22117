import { LockOpen } from "lucide-preact";
import { Icon } from "../../shell/Screen";
import { t } from "../texts";

/** Wherever a password is typed over plain HTTP. */
export function Unencrypted() {
  if (isSecureContext) return null;
  return (
    <p class="with-icon quiet">
      <Icon of={LockOpen} />
      {t("unencrypted")}
    </p>
  );
}
