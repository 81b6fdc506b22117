import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { Page } from "../../../platform/members/shared/Page";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Choice, Field, Form, type Fields } from "../../../shell/widgets/Form";
import { useEdits } from "../../../shell/hooks/useEdits";
import { Select } from "../shared/fields";
import { joinWithDots } from "../shared/components";
import { useBooks, useTeam, type Player } from "../shared/team";
import { t } from "./texts";

export function PlayerPage({ player }: { player: Player }) {
  const { api, change, to } = useTeam();
  const { id, name } = player;
  const edits = useEdits({ active: player.active, memberId: player.memberId ?? null });
  const { active, memberId } = edits.shown;
  const { value: members } = useBooks(() => api.get("/v1/cashbox/members"));

  function save({ edited }: Fields) {
    const texts = {
      name: edited("name"),
      nickname: edited("nickname"),
      email: edited("email"),
      phone: edited("phone"),
      notes: edited("notes"),
    };
    const what = joinWithDots(t("editPlayer"), name);
    return edits.save((body) =>
      change(api.patch("/v1/cashbox/players/{id}", { id, body: { ...texts, ...body }, what })),
    );
  }
  const leaveAfter = (sent: Promise<unknown>) => change(sent).then(() => replaceWith(to("players")));
  return (
    <Page title={t("editPlayer")} back={{ href: to(`players/${id}`), label: name }}>
      <Form action={t("save")} done={t("saved")} onSubmit={save}>
        <Field name="name" label={t("name")} defaultValue={name} maxLength={100} autocomplete="off" required />
        <Field
          name="nickname"
          label={t("nickname")}
          defaultValue={player.nickname ?? ""}
          maxLength={50}
          autocomplete="off"
        />
        <Field
          name="email"
          label={t("email")}
          type="email"
          defaultValue={player.email ?? ""}
          maxLength={254}
          autocomplete="off"
        />
        <Field
          name="phone"
          label={t("phone")}
          type="tel"
          defaultValue={player.phone ?? ""}
          maxLength={40}
          autocomplete="off"
        />
        <Field
          name="notes"
          label={t("notes")}
          hint={t("notesHint")}
          type="textarea"
          defaultValue={player.notes ?? ""}
          maxLength={1000}
        />
        {members && (
          <Select
            label={t("linked")}
            value={memberId ?? ""}
            onChoose={(chosen) => edits.edit({ memberId: chosen || null })}
          >
            <option value="">{t("unlinked")}</option>
            {members.items
              .filter(({ playerId }) => !playerId || playerId === id)
              .map(({ person }) => (
                <option key={person.id} value={person.id}>
                  {person.displayName}
                </option>
              ))}
          </Select>
        )}
        <Choice label={t("active")} checked={active} onChange={(active) => edits.edit({ active })} />
      </Form>
      <AskingButton
        label={t("anonymise")}
        question={t("anonymiseQuestion", { name })}
        action={t("forGood")}
        dangerous
        onConfirm={() =>
          leaveAfter(
            api.post("/v1/cashbox/players/{id}/anonymisation", { id, what: joinWithDots(t("anonymise"), name) }),
          )
        }
      >
        <p>{t("anonymiseHelp")}</p>
      </AskingButton>
      <AskingButton
        label={t("delete")}
        question={t("deleteQuestion", { name })}
        action={t("forGood")}
        dangerous
        onConfirm={() =>
          leaveAfter(api.delete("/v1/cashbox/players/{id}", { id, what: joinWithDots(t("delete"), name) }))
        }
      >
        <p>{t("deletePlayerHelp")}</p>
      </AskingButton>
    </Page>
  );
}
