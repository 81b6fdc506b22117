import { useState } from "preact/hooks";
import { Page } from "../../../platform/members/shared/Page";
import { SegmentedControl } from "../../../shell/widgets/SegmentedControl";
import { AddPlayer, useNewPlayers } from "../admin/AddPlayer";
import { joinWithDots, Line } from "../shared/components";
import { useTeam } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { t } from "./texts";

export function PlayersPage() {
  const { players, mayManage, to } = useTeam();
  const newPlayers = useNewPlayers();
  const [order, setOrder] = useState<"byName" | "byBalance">("byName");
  const shown = order === "byName" ? players : [...players].sort((one, other) => one.balanceCents - other.balanceCents);
  return (
    <Page title={teamText("players")}>
      <SegmentedControl
        options={["byName", "byBalance"] as const}
        chosen={order}
        label={(each) => t(each)}
        onChoose={setOrder}
      />
      {shown.length === 0 ? (
        <p class="empty quiet">{t("noPlayers")}</p>
      ) : (
        <nav class="panel menu">
          {shown.map(({ id, label, nickname, active, balanceCents }) => (
            <a key={id} href={to(`players/${id}`)}>
              <Line cents={balanceCents} note={joinWithDots(nickname, !active && t("inactive"))}>
                {label}{" "}
              </Line>
            </a>
          ))}
        </nav>
      )}
      {mayManage && <AddPlayer to={newPlayers} />}
      {mayManage && players.some(({ balanceCents }) => balanceCents < 0) && (
        <a class="button" href={to("reminders")}>
          {t("remindDebtors")}
        </a>
      )}
    </Page>
  );
}
