import { Cake, Star } from "lucide";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { ErrorMessage } from "../../../shell/page/Failure";
import { calendarDay, dateAndTime, timeOfDay } from "../../../shell/formats/dates";
import { Done, type Fields } from "../../../shell/widgets/Form";
import { SegmentedControl } from "../../../shell/widgets/SegmentedControl";
import { Consents } from "../birthday/Consents";
import { DateOfBirthField } from "../shared/DateOfBirthField";
import type { Guest } from "../shared/guest";
import { Fact } from "../shared/components";
import { usePreferences } from "../shared/usePreferences";
import { PhoneNumber } from "./PhoneNumber";
import { Photo } from "./Photo";
import { t } from "./texts";

export function GuestProfile({ guest }: { guest: Guest }) {
  const { features } = guest.venue;
  return (
    <>
      <Age guest={guest} />
      <PhoneNumber guest={guest} />
      <Photo guest={guest} />
      {features.trust && (
        <section class="panel">
          <h2>{t("trusted")}</h2>
          {guest.trusted ? <Fact icon={Star}>{t("isTrusted")}</Fact> : <p class="quiet">{t("notTrusted")}</p>}
        </section>
      )}
      <Choices guest={guest} />
      <section class="panel">
        <h2>{t("friendCode")}</h2>
        <p class="friend-code selects-whole">{guest.friendCode}</p>
      </section>
      <Visits guest={guest} />
    </>
  );
}

function Age({ guest: { dateOfBirth, age, ageVerified } }: { guest: Guest }) {
  const { api, change } = useGroup();
  const state = ({ text }: Fields) =>
    change(api.put("/v1/club/me/date-of-birth", { body: { dateOfBirth: text("dateOfBirth") }, what: t("giveDate") }));
  return (
    <section class="panel">
      <h2>{t("age")}</h2>
      {dateOfBirth ? (
        <>
          <Fact icon={Cake}>{t("born", { day: calendarDay(dateOfBirth, { dateStyle: "long" }), age: age ?? "" })}</Fact>
          {ageVerified ? <Done>{t("ageVerified")}</Done> : <p class="quiet">{t("ageUnverified")}</p>}
        </>
      ) : (
        <>
          <p class="quiet">{t("noDate")}</p>
          <AskingButton label={t("giveDate")} question={t("giveDate")} action={t("saveDate")} onConfirm={state}>
            <DateOfBirthField label={t("dateOfBirth")} hint={t("dateOnce")} required />
          </AskingButton>
        </>
      )}
    </section>
  );
}

function Choices({ guest }: { guest: Guest }) {
  const { shown: preferences, choose, error } = usePreferences(guest);
  const { features, details } = guest.venue;
  const hasLanguages = details.languages.length > 1;
  if (!hasLanguages && !features.birthdays) return null;
  return (
    <section class="panel">
      {hasLanguages && (
        <>
          <h2>{t("language")}</h2>
          <SegmentedControl
            title={t("language")}
            options={details.languages}
            chosen={preferences.language}
            label={(language) => t(language === "en" ? "en" : "de")}
            onChoose={(language) => choose({ language })}
          />
        </>
      )}
      {features.birthdays && <Consents preferences={preferences} choose={choose} />}
      <ErrorMessage error={error} />
    </section>
  );
}

function Visits({ guest: { visits, latestVisits } }: { guest: Guest }) {
  const { timeZone } = useGroup().tenant;
  return (
    <section class="panel">
      <h2>{visits === 0 ? t("visits") : t("visitCount", { count: visits })}</h2>
      {visits === 0 && <p class="quiet">{t("noVisits")}</p>}
      {latestVisits.length > 0 && (
        <ul class="facts">
          {latestVisits.map(({ enteredAt, leftAt }) => (
            <li key={enteredAt}>
              {t(leftAt ? "visit" : "visitNow", {
                from: dateAndTime(enteredAt, timeZone),
                to: leftAt ? timeOfDay(leftAt, timeZone) : "",
              })}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
