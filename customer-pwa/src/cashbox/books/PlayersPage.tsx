import { useState } from "preact/hooks";
import { Page } from "../../members/Page";
import { Segments } from "../../widgets/Segments";
import { AddPlayer } from "../admin/PlayerPage";
import { dotted, Line } from "../pieces";
import { useTeam } from "../team";
import { t as teamText } from "../texts";
import { t } from "./texts";

export function PlayersPage() {
  const { players, mayManage, to } = useTeam();
  const [order, setOrder] = useState<"byName" | "byBalance">("byName");
  const shown = order === "byName" ? players : [...players].sort((one, other) => one.balanceCents - other.balanceCents);
  return (
    <Page title={teamText("players")}>
      <Segments
        options={["byName", "byBalance"] as const}
        chosen={order}
        label={(each) => t(each)}
        onChoose={setOrder}
      />
      {shown.length === 0 ? (
        <p class="empty quiet">{t("noPlayers")}</p>
      ) : (
        <nav class="panel menu">
          {shown.map(({ id, name, nickname, active, balanceCents }) => (
            <a key={id} href={to(`players/${id}`)}>
              <Line cents={balanceCents} note={dotted(nickname, !active && t("inactive"))}>
                {name}
              </Line>
            </a>
          ))}
        </nav>
      )}
      {mayManage && <AddPlayer />}
    </Page>
  );
}
