import { Choice } from "../../widgets/Form";
import type { usePreferences } from "../usePreferences";
import { t } from "./texts";

export function Consents({ preferences, choose }: Pick<ReturnType<typeof usePreferences>, "preferences" | "choose">) {
  return (
    <>
      <h2>{t("consents")}</h2>
      {(["namedByDj", "birthdayOffer"] as const).map((consent) => (
        <Choice
          key={consent}
          label={t(consent)}
          checked={preferences[consent]}
          onChange={(on) => choose({ [consent]: on })}
        />
      ))}
    </>
  );
}
