import { Ban, Clock, DoorOpen, Martini, QrCode, ScanLine, Shirt, TriangleAlert, UsersRound } from "lucide";
import { ActionButton, AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import type { OfflinePass } from "../../../platform/session/accountStorage";
import { hasCameraAccess } from "../../../shell/qr/Camera";
import { Icon } from "../../../shell/page/Screen";
import { timeOfDay } from "../../../shell/formats/dates";
import { t as entryText } from "./texts";
import type { Guest } from "../shared/guest";
import { Fact, LinkButton } from "../shared/components";
import { PassCode } from "../pass/PassCode";
import { t } from "../shared/texts";

export function PresenceBadge({ guest: { inside } }: { guest: Guest }) {
  return <span class={inside ? "badge presence inside" : "badge presence"}>{t(inside ? "inside" : "outside")}</span>;
}

/** Outside, the pass is what a guest has come for. Inside, it is one tap away. */
export function Presence({ guest, pass }: { guest: Guest; pass: OfflinePass }) {
  if (guest.barred) {
    return (
      <section class="panel">
        <h2 class="with-icon">
          <Icon of={Ban} />
          {t("barred")}
        </h2>
        <p>{t("barredHelp")}</p>
      </section>
    );
  }
  if (guest.inside) return <Inside guest={guest} hasItems={pass.tickets.length > 0} />;
  return (
    <>
      <PassCode pass={pass} />
      {guest.curfewAt && (
        <section class="panel">
          <Stay guest={guest} />
        </section>
      )}
      {guest.venue.features.selfCheckIn && hasCameraAccess && (
        <LinkButton view="scan" icon={ScanLine} label={entryText("scan")} />
      )}
      {!guest.dateOfBirth && (
        <section class="panel">
          <p>{t("needsDate")}</p>
          <LinkButton view="profile" label={t("toProfile")} />
        </section>
      )}
    </>
  );
}

function Inside({ guest, hasItems }: { guest: Guest; hasItems: boolean }) {
  const checkOut = useCheckOut();
  return (
    <section class="panel">
      <Stay guest={guest} />
      {guest.venue.features.orders && !guest.mustLeave && (
        <LinkButton view="menu" icon={Martini} label={t("order")} primary />
      )}
      <LinkButton view="pass" icon={QrCode} label={t("showPass")} />
      {!guest.mustLeave && (
        <AskingButton
          label={t("checkOut")}
          question={t("checkOutQuestion")}
          action={t("checkOutYes")}
          onConfirm={checkOut}
        >
          <p>{t("checkOutHelp")}</p>
          {hasItems && <Fact icon={Shirt}>{t("stillStored")}</Fact>}
        </AskingButton>
      )}
    </section>
  );
}

/** Since when, and for a minor until when and with whom. */
export function Stay({ guest: { insideSince, curfewAt, companion, ageGroup } }: { guest: Guest }) {
  const { timeZone } = useGroup().tenant;
  return (
    <div class="facts">
      {insideSince && <Fact icon={DoorOpen}>{t("insideSince", { time: timeOfDay(insideSince, timeZone) })}</Fact>}
      {curfewAt && (
        <Fact icon={Clock}>
          {t(ageGroup === "u16" ? "onlyAccompanied" : "curfew", { time: timeOfDay(curfewAt, timeZone) })}
        </Fact>
      )}
      {companion && <Fact icon={UsersRound}>{t("companion", { name: companion })}</Fact>}
    </div>
  );
}

export function MustLeave({ hasItems }: { hasItems: boolean }) {
  return (
    <div class="panel must-leave" role="alert">
      <strong class="with-icon">
        <Icon of={TriangleAlert} />
        {t("mustLeave")}
      </strong>
      <p>{t("mustLeaveHelp")}</p>
      {hasItems && <p>{t("stillStored")}</p>}
      <CheckOutNow />
    </div>
  );
}

export function CheckOutNow() {
  return (
    <ActionButton task={useCheckOut()} primary>
      {t("checkOutNow")}
    </ActionButton>
  );
}

function useCheckOut() {
  const { api, change } = useGroup();
  return () => change(api.post("/v1/club/me/check-out", { what: t("checkOut") }));
}
