import { BellOff } from "lucide-preact";
import { Mistake } from "../../shell/Failure";
import { Icon } from "../../shell/Screen";
import { useAction } from "../../shell/useAction";
import { Choice } from "../../widgets/Form";
import { useGroup } from "../group";
import { useNoticeLanguage } from "../parts";
import { BrowserRefused, isOn, obstacle, switchOff, switchOn } from "./subscription";
import { t } from "./texts";

export function PushSwitch() {
  const group = useGroup();
  const language = useNoticeLanguage();
  const on = isOn(group.tenant.id);
  const { run, busy, error } = useAction(() => (on ? switchOff(group) : switchOn(group, language)));

  const why = obstacle();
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
        <Mistake error={error} />
      )}
    </div>
  );
}
