import { useState } from "preact/hooks";
import { Page } from "../members/Page";
import { NameField } from "../members/ProfilePage";
import { returnTo } from "../shell/navigation";
import { Confirmation } from "../widgets/Confirmation";
import { Form, type Fields } from "../widgets/Form";
import { useTeam, type Player } from "./team";
import { t } from "./texts";

export function ClaimPage() {
  const { api, change, member, active, to } = useTeam();
  const [chosen, setChosen] = useState<Player>();
  const free = active.filter(({ memberId }) => !memberId);

  async function claim(playerId?: string) {
    await change(api.put("/v1/cashbox/me/player", { body: { playerId } }));
    returnTo(to());
  }
  async function beNew({ text }: Fields) {
    await api.put("/v1/members/me/profile", { body: { ...member.profile, displayName: text("displayName") } });
    await claim();
  }
  return (
    <Page title={t("whoAmI")}>
      {free.length > 0 && (
        <div class="panel menu lines">
          {free.map((player) => (
            <button key={player.id} onClick={() => setChosen(player)}>
              {player.name}
            </button>
          ))}
        </div>
      )}
      <Form action={t("beNew")} onSubmit={beNew}>
        <h2>{t("notListed")}</h2>
        <NameField name={member.profile.displayName} />
      </Form>
      {chosen && (
        <Confirmation
          question={t("areYou", { name: chosen.name })}
          action={t("thatIsMe")}
          onConfirm={() => claim(chosen.id)}
          onClose={() => setChosen(undefined)}
        >
          <p>{t("claimHelp")}</p>
        </Confirmation>
      )}
    </Page>
  );
}
