import { Circle, CircleCheck } from "lucide";
import type { ComponentChildren } from "preact";
import { HowToConfirm } from "../../../platform/members/address/UnconfirmedAddress";
import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Icon } from "../../../shell/page/Screen";
import { dateAndTime } from "../../../shell/formats/dates";
import type { Standing } from "../shared/standing";
import { t } from "./texts";

export function Checklist({ checklist }: { checklist: NonNullable<Standing["checklist"]> }) {
  const { id, timeZone } = useGroup().tenant;
  const { emailConfirmed, oldEnough, oldEnoughAt, missingInProfile, nextApplicationAt, mayApply } = checklist;
  const missing = (["city", "about"] as const).filter((field) => missingInProfile.includes(field));
  return (
    <section class="panel">
      <h2>{t("checklist")}</h2>
      <p class="quiet">{t("checklistLead")}</p>
      <ul class="stack checklist">
        <Step step="email" done={emailConfirmed}>
          <HowToConfirm />
        </Step>
        <Step step="profile" done={missingInProfile.length === 0}>
          <p class="quiet">{t("missing", { fields: missing.map((field) => t(`missing.${field}`)).join(", ") })}</p>
          <a class="button" href={addressIn(id, "profile")}>
            {t("toProfile")}
          </a>
        </Step>
        <Step step="age" done={oldEnough}>
          <p class="quiet">{t("oldEnoughAt", { when: dateAndTime(oldEnoughAt, timeZone) })}</p>
        </Step>
      </ul>
      {nextApplicationAt && <p>{t("nextApplicationAt", { when: dateAndTime(nextApplicationAt, timeZone) })}</p>}
      {mayApply && (
        <a class="button primary" href={addressIn(id, "apply")}>
          {t("apply")}
        </a>
      )}
    </section>
  );
}

function Step({
  step,
  done,
  children,
}: {
  step: "email" | "profile" | "age";
  done: boolean;
  children: ComponentChildren;
}) {
  return (
    <li class="with-icon">
      <Icon of={done ? CircleCheck : Circle} />
      <div class="facts">
        {done ? t(`done.${step}`) : <strong>{t(`toDo.${step}`)}</strong>}
        {!done && children}
      </div>
    </li>
  );
}
