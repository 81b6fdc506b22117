import { useState } from "preact/hooks";
import { Page } from "../../platform/members/shared/Page";
import { NameField } from "../../platform/members/profile/ProfilePage";
import { returnTo } from "../../shell/navigation/navigation";
import { Confirmation } from "../../shell/widgets/Confirmation";
import { Form, type Fields } from "../../shell/widgets/Form";
import { joinWithDots } from "./shared/components";
import { useTeam, type Player } from "./shared/team";
import { t } from "./shared/texts";

export function ClaimPage() {
  const { api, change, member, active, to } = useTeam();
  const [chosen, setChosen] = useState<Player>();
  const free = active.filter(({ memberId }) => !memberId);

  async function claim(player?: Player) {
    const what = player ? joinWithDots(t("thatIsMe"), player.label) : t("beNew");
    await change(api.put("/v1/cashbox/me/player", { body: { playerId: player?.id }, what }));
    returnTo(to());
  }
  async function beNew({ edited }: Fields) {
    const displayName = edited("displayName");
    if (displayName) {
      await change(
        api.patch("/v1/members/me/profile", { body: { displayName }, what: joinWithDots(t("beNew"), displayName) }),
      );
    }
    await claim();
  }
  return (
    <Page title={t("whoAmI")}>
      {free.length > 0 && (
        <div class="panel menu lines">
          {free.map((player) => (
            <button key={player.id} onClick={() => setChosen(player)}>
              {player.label}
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
          question={t("areYou", { name: chosen.label })}
          action={t("thatIsMe")}
          onConfirm={() => claim(chosen)}
          onClose={() => setChosen(undefined)}
        >
          <p>{t("claimHelp")}</p>
        </Confirmation>
      )}
    </Page>
  );
}
