import { Hand } from "lucide";
import type { Look } from "../../../shell/http/wire";
import { GROUPS } from "../../../shell/navigation/groups";
import { Notice, Screen } from "../../../shell/page/Screen";
import { t } from "./texts";

/** Handed to the page that follows leaving a group or erasing the account. */
export class Farewell {
  constructor(
    readonly why: "left" | "erased",
    readonly tenant?: Look,
  ) {}
}

export function FarewellPage({ farewell: { why, tenant } }: { farewell: Farewell }) {
  return (
    <Screen title={t(why)} shop={tenant}>
      <Notice icon={Hand} heading={t(why)}>
        <p>{t(`${why}Help`)}</p>
      </Notice>
      {why === "left" && (
        <a class="button primary" href={GROUPS}>
          {t("goOn")}
        </a>
      )}
    </Screen>
  );
}
