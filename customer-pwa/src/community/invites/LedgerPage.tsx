import { useFresh, useGroup } from "../../members/group";
import { Page } from "../../members/Page";
import type { Wire } from "../../shell/api/wire";
import { moment } from "../../widgets/dates";
import { PagedList, usePages } from "../../widgets/PagedList";
import { isRank, rankName } from "../RankBadge";
import { backToInvites } from "./SharePage";
import { t } from "./texts";

function whatFor({ kind, cause, reason }: Wire["CreditEntry"]): string {
  if (cause === "invite") return t(kind === "refunded" ? "cause.refund" : "cause.invite");
  return t(`cause.${cause}`, {
    reason: cause === "rank" && reason && isRank(reason) ? rankName(reason) : (reason ?? ""),
  });
}

export function LedgerPage() {
  const { api, member, tenant } = useGroup();
  const entries = useFresh(
    usePages((at) => api.get("/v1/community/me/credits", { query: at })),
    "member.changed",
  );
  return (
    <Page title={t("ledger")} back={backToInvites(tenant.id)}>
      <PagedList from={entries} empty={t("noEntries")}>
        {(entry) => (
          <div class="ledger-line">
            <div>
              <p>{whatFor(entry)}</p>
              <p class="quiet">
                {[moment(entry.at, tenant.timeZone), entry.by?.id !== member.id && entry.by?.displayName]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </div>
            <strong>{entry.amount < 0 ? `−${-entry.amount}` : `+${entry.amount}`}</strong>
          </div>
        )}
      </PagedList>
    </Page>
  );
}
