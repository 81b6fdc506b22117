import { Check } from "lucide";
import { Notice, Screen } from "../../../shell/page/Screen";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

/** Without the shop's look, which the browser would fetch and keep again. */
export function ErasedPage() {
  return (
    <Screen title={t("erased")}>
      <Notice icon={Check} heading={t("erased")}>
        <p>{t("erasedHelp")}</p>
      </Notice>
      <a class="button" href="/">
        {cardText("myCards")}
      </a>
    </Screen>
  );
}
