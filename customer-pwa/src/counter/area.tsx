import { TabletSmartphone } from "lucide-preact";
import { Notice, Screen } from "../shell/Screen";
import { translator } from "../shell/texts/language";
import de from "./de.json";
import en from "./en.json";

const t = translator({ de, en });

/** A pairing link that was opened in a browser instead of the kiosk. */
export function pageAt() {
  return (
    <Screen title={t("title")} withoutLegalLink>
      <Notice icon={TabletSmartphone} heading={t("title")}>
        <p>{t("help")}</p>
        <p class="quiet">{t("stillValid")}</p>
      </Notice>
    </Screen>
  );
}
