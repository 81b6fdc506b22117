import { Clock, Compass, IdCard, MapPin } from "lucide";
import { JoinForm } from "../../../platform/members/entrance/JoinForm";
import { GroupName } from "../../../platform/members/shared/GroupName";
import { joinAddress } from "../../../platform/members/shared/links";
import { isRefusal } from "../../../shell/http/failures";
import { get } from "../../../shell/api/anonymous";
import type { Wire } from "../../../shell/http/wire";
import { Failure } from "../../../shell/page/Failure";
import { groupAddress, knownGroups } from "../../../shell/navigation/groups";
import { Heading, Loading, Notice, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { useDarkTheme } from "../../../shell/look/useDarkTheme";
import { DateOfBirthField } from "../shared/DateOfBirthField";
import { Fact } from "../shared/components";
import { t } from "./texts";

/** A club as anyone sees it, with the way in. */
export function VenuePage({ shortName }: { shortName: string }) {
  useDarkTheme();
  const { value: venue, error, retry } = useAsync(() => get("/v1/club/venues", { query: { shortName } }));
  if (isRefusal(error, "NOT_FOUND")) {
    return (
      <Screen title={t("unknown")}>
        <Notice icon={Compass} heading={t("unknown")}>
          <p>{t("unknownHelp")}</p>
        </Notice>
      </Screen>
    );
  }
  if (error) return <Failure error={error} retry={retry} />;
  if (!venue) return <Loading />;

  const { look, details, minimumAge, curfewAt } = venue;
  return (
    <Screen title={look.name} shop={look}>
      <GroupName group={look} />
      <div class="panel facts">
        {details.address && <Fact icon={MapPin}>{details.address}</Fact>}
        {details.openingHours && <Fact icon={Clock}>{details.openingHours}</Fact>}
        <Fact icon={IdCard}>{t("minimumAge", { age: minimumAge })}</Fact>
        {curfewAt && <Fact icon={Clock}>{t("curfew", { time: curfewAt })}</Fact>}
      </div>
      <Heading>{t("title")}</Heading>
      <WayIn venue={venue} />
    </Screen>
  );
}

function WayIn({ venue: { look, needsInvite } }: { venue: Wire["Venue"] }) {
  const joined = knownGroups().some(({ id }) => id === look.id);
  return (
    <>
      <a class={joined ? "button primary" : "button"} href={groupAddress(look.id)}>
        {t(joined ? "toPass" : "toSignIn")}
      </a>
      {!joined && needsInvite && (
        <div class="panel">
          <p>{t("needsInvite")}</p>
          <a class="button primary" href={joinAddress(look.id)}>
            {t("toInvite")}
          </a>
        </div>
      )}
      {!joined && !needsInvite && (
        <JoinForm
          tenant={look.id}
          path="/v1/club/guests"
          more={({ text }) => ({ dateOfBirth: text("dateOfBirth") || undefined })}
          whenTaken={t("taken")}
        >
          <DateOfBirthField label={t("dateOfBirth")} hint={t("dateHint")} />
        </JoinForm>
      )}
    </>
  );
}
