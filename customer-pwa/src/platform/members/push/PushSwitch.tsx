import { BellOff } from "lucide";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Icon } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { Choice } from "../../../shell/widgets/Form";
import { useGroup } from "../shared/group";
import { useNoticeLanguage } from "../shared/contributions";
import { BrowserRefused, isOn, whyUnavailable, switchOff, switchOn } from "./subscription";
import { t } from "./texts";

export function PushSwitch() {
  const group = useGroup();
  const language = useNoticeLanguage();
  const on = isOn(group.tenant.id);
  const { run, busy, error } = useAction(() => (on ? switchOff(group) : switchOn(group, language)));

  const why = whyUnavailable();
  if (why) {
    return (
      <p class="with-icon quiet">
        <Icon of={BellOff} />
        {t(why)}
      </p>
    );
  }
  return (
    <div class="panel facts">
      <Choice label={t("switch")} checked={on} disabled={busy} onChange={run} />
      <p class="quiet">{t("help")}</p>
      {error instanceof BrowserRefused ? (
        <p class="mistake" role="alert">
          {t("browserRefused")}
        </p>
      ) : (
        <ErrorMessage error={error} />
      )}
    </div>
  );
}
