import { useState } from "preact/hooks";
import { useFresh, useGroup } from "../../members/group";
import { Page } from "../../members/Page";
import type { Wire } from "../../shell/api/wire";
import { moment } from "../../widgets/dates";
import { PagedList, usePages } from "../../widgets/PagedList";
import { Segments } from "../../widgets/Segments";
import { Recommendation, Remarks } from "../verification/Remarks";
import { Applicant } from "./Applicant";
import { Decisions } from "./Decisions";
import { t } from "./texts";

const STATUSES = ["pending", "needs_info", "approved", "rejected"] as const;

export function QueuePage() {
  const { api } = useGroup();
  const [status, setStatus] = useState<(typeof STATUSES)[number]>("pending");
  const applications = usePages((at) => api.get("/v1/community/applications", { query: { ...at, status } }), status);
  useFresh(applications, "community.changed");
  return (
    <Page title={t("title")}>
      <Segments options={STATUSES} chosen={status} label={(each) => t(`status.${each}`)} onChoose={setStatus} />
      <PagedList from={applications} empty={t(`none.${status}`)} cards>
        {(application) => <ApplicationCard application={application} />}
      </PagedList>
    </Page>
  );
}

function ApplicationCard({ application }: { application: Wire["Application"] }) {
  const { timeZone } = useGroup().tenant;
  const { applicant, at, reason, remarks, reviewer, reviewedAt } = application;
  return (
    <>
      {applicant && <Applicant member={applicant} />}
      <div class="facts">
        <p class="quiet">
          <strong>{t("application")}</strong> · {moment(at, timeZone)}
        </p>
        <blockquote>{reason}</blockquote>
      </div>
      <Recommendation application={application} />
      <Remarks remarks={remarks} />
      {reviewer && reviewedAt && (
        <p class="quiet">{t("reviewed", { name: reviewer.displayName, when: moment(reviewedAt, timeZone) })}</p>
      )}
      <Decisions application={application} />
    </>
  );
}
