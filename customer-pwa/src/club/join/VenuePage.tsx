import { Clock, Compass, IdCard, MapPin } from "lucide-preact";
import { JoinForm } from "../../members/entrance/JoinForm";
import { GroupName } from "../../members/GroupName";
import { joinAddress } from "../../members/links";
import { isRefusal } from "../../shell/api/failures";
import { get } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { Failure } from "../../shell/Failure";
import { groupAddress, knownGroups } from "../../shell/groups";
import { Heading, Loading, Notice, Screen } from "../../shell/Screen";
import { useAsync } from "../../shell/useAsync";
import { useNight } from "../../widgets/useNight";
import { DateOfBirthField } from "../DateOfBirthField";
import { Fact } from "../pieces";
import { t } from "./texts";

/** A club as anyone sees it, with the way in. */
export function VenuePage({ shortName }: { shortName: string }) {
  useNight();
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

  const { look, details, minimumAge } = venue;
  return (
    <Screen title={look.name} shop={look}>
      <GroupName group={look} />
      <div class="panel facts">
        {details.address && <Fact icon={MapPin}>{details.address}</Fact>}
        {details.openingHours && <Fact icon={Clock}>{details.openingHours}</Fact>}
        <Fact icon={IdCard}>{t("minimumAge", { age: minimumAge })}</Fact>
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
