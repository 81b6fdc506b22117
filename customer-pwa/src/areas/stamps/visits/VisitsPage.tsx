import { Failure } from "../../../shell/page/Failure";
import { Heading, Loading, Screen } from "../../../shell/page/Screen";
import type { Look } from "../../../shell/http/wire";
import { backToCard } from "../shared/links";
import { dateAndTime } from "../../../shell/formats/dates";
import { describeActivity } from "./activity";
import { useAsync } from "../../../shell/hooks/useAsync";
import { get } from "../../../shell/api/anonymous";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

export function VisitsPage({ shop }: { shop: Look }) {
  const { value, error, retry } = useAsync(() => get("/v1/cards/current/activity", { shop: shop.id }));
  const back = backToCard(shop.id);
  if (!value) return error ? <Failure error={error} retry={retry} shop={shop} back={back} /> : <Loading />;
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return (
    <Screen title={cardText("visits")} shop={shop} back={back}>
      <Heading>{cardText("visits")}</Heading>
      <p class="quiet">{t(value.items.length > 0 ? "visitsHelp" : "noVisits")}</p>
      {value.items.length > 0 && (
        <ul class="panel visits">
          {value.items.map((entry) => (
            <li key={entry.id}>
              <strong>{describeActivity(entry)}</strong>
              <p class="quiet">
                {dateAndTime(entry.at, zone)}
                {entry.takenBackAt
                  ? ` · ${t(entry.kind === "expiry" ? "broughtBack" : "takenBack")}`
                  : entry.stampsTakenBack > 0 && ` · ${t("takenBackInPart", { count: entry.stampsTakenBack })}`}
              </p>
            </li>
          ))}
        </ul>
      )}
    </Screen>
  );
}
