import { useState } from "preact/hooks";
import { useLiveRefresh, useGroup } from "../../../platform/members/shared/group";
import { Page } from "../../../platform/members/shared/Page";
import type { Wire } from "../../../shell/http/wire";
import { dateAndTime } from "../../../shell/formats/dates";
import { Choice } from "../../../shell/widgets/Form";
import { PagedList, usePages } from "../../../shell/widgets/PagedList";
import { SegmentedControl } from "../../../shell/widgets/SegmentedControl";
import { Recommendation, Remarks } from "../verification/Remarks";
import { Applicant } from "./Applicant";
import { BulkDecisions } from "./BulkDecisions";
import { Decisions } from "./Decisions";
import { t } from "./texts";

const STATUSES = ["pending", "needs_info", "approved", "rejected"] as const;

export function QueuePage() {
  const { api } = useGroup();
  const [status, setStatus] = useState<(typeof STATUSES)[number]>("pending");
  const applications = usePages((at) => api.get("/v1/community/applications", { query: { ...at, status } }), status);
  useLiveRefresh(applications, "community.changed");
  const [ticked, setTicked] = useState<string[]>([]);
  const open = status === "pending" ? (applications.value?.items.map(({ id }) => id) ?? []) : [];
  return (
    <Page title={t("title")}>
      <SegmentedControl options={STATUSES} chosen={status} label={(each) => t(`status.${each}`)} onChoose={setStatus} />
      <PagedList from={applications} empty={t(`none.${status}`)} cards>
        {(application) => (
          <>
            <ApplicationCard application={application} />
            {(open.length > 1 || ticked.includes(application.id)) && open.includes(application.id) && (
              <Choice
                label={t("bulk.tick", { name: application.applicant?.profile.displayName ?? "" })}
                checked={ticked.includes(application.id)}
                onChange={(on) =>
                  setTicked(on ? [...ticked, application.id] : ticked.filter((id) => id !== application.id))
                }
              />
            )}
          </>
        )}
      </PagedList>
      <BulkDecisions ids={ticked.filter((id) => open.includes(id))} />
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
          <strong>{t("application")}</strong> · {dateAndTime(at, timeZone)}
        </p>
        <blockquote>{reason}</blockquote>
      </div>
      <Recommendation application={application} />
      <Remarks remarks={remarks} />
      {reviewer && reviewedAt && (
        <p class="quiet">{t("reviewed", { name: reviewer.displayName, when: dateAndTime(reviewedAt, timeZone) })}</p>
      )}
      <Decisions application={application} />
    </>
  );
}
