import "../shared/club.css";
import { QrCode, Shirt } from "lucide";
import { GroupName } from "../../../platform/members/shared/GroupName";
import { addressIn } from "../../../platform/members/shared/links";
import type { LoadState } from "../../../platform/members/shared/Waiting";
import type { OfflinePass } from "../../../platform/session/accountStorage";
import { Heading, Icon, Screen } from "../../../shell/page/Screen";
import { useInterval } from "../../../shell/hooks/useInterval";
import { useDarkTheme } from "../../../shell/look/useDarkTheme";
import { t } from "../shared/texts";
import { NoSignal, PassCode } from "./PassCode";
import { Tickets } from "./Tickets";

const RETRY_MS = 5000;

/** Passes and tickets from the browser's storage, until the server answers. */
export function OfflinePassPages({ kept, view, error, retry }: LoadState & { kept: OfflinePass[]; view: string }) {
  useDarkTheme();
  useInterval(error ? RETRY_MS : undefined, retry);
  const note = <NoSignal connecting={!error} />;

  const [pass, ...others] = kept;
  if (!pass || others.length > 0) {
    return (
      <Screen title={t("myPasses")} withoutLegalLink>
        <Heading>{t("myPasses")}</Heading>
        <nav class="panel menu">
          {kept.map(({ club }) => (
            <a key={club.id} class="with-icon" href={addressIn(club.id)}>
              <Icon of={QrCode} />
              {club.name}
            </a>
          ))}
        </nav>
        {note}
      </Screen>
    );
  }
  const { club, name, tickets } = pass;
  if (view === "cloakroom") {
    return (
      <Screen title={t("cloakroom")} shop={club} back={{ href: addressIn(club.id), label: t("pass") }}>
        <Heading>{t("cloakroom")}</Heading>
        <Tickets tickets={tickets} />
        {note}
      </Screen>
    );
  }
  return (
    <Screen title={t("pass")} shop={club}>
      <GroupName group={club} />
      <Heading>{name}</Heading>
      <PassCode pass={pass} />
      {note}
      {tickets.length > 0 && (
        <a class="button" href={addressIn(club.id, "cloakroom")}>
          <Icon of={Shirt} />
          {t("cloakroom")}
        </a>
      )}
    </Screen>
  );
}
