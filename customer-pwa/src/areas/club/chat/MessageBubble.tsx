import { Ellipsis, Timer } from "lucide";
import { useState } from "preact/hooks";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { Icon } from "../../../shell/page/Screen";
import { Done, Field, type Fields } from "../../../shell/widgets/Form";
import { AuthenticatedImage } from "../../../shell/widgets/AuthenticatedImage";
import { Block } from "../friends/FriendsPage";
import type { Chat, Message } from "./Conversation";
import { t } from "./texts";
import { duration, seenBy, whenSent } from "./wording";

export function MessageBubble({ chat, message, now }: { chat: Chat; message: Message; now: number }) {
  const { member, tenant } = useGroup();
  const [open, setOpen] = useState(false);
  const { id, sender, fleetingSeconds } = message;
  const isOwn = sender.id === member.id;
  return (
    <article class={`bubble ${isOwn ? "own" : ""} ${fleetingSeconds ? "fleeting" : ""}`}>
      {chat.name && !isOwn && <strong>{sender.displayName}</strong>}
      <Content message={message} />
      {fleetingSeconds && (
        <small class="with-icon">
          <Icon of={Timer} />
          {t("goesAfter", { time: duration(fleetingSeconds) })}
        </small>
      )}
      <div class="foot">
        <small>
          {whenSent(message, now, tenant.timeZone)}
          {isOwn && ` · ${seenBy(chat, message)}`}
        </small>
        <button aria-label={t("options")} aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon of={Ellipsis} />
        </button>
      </div>
      {open && (
        <div class="segments">
          {isOwn ? (
            <Delete id={id} />
          ) : (
            <>
              <Report id={id} />
              <Block person={sender} />
            </>
          )}
        </div>
      )}
    </article>
  );
}

export function Content({ message: { id, sender, text, picture } }: { message: Message }) {
  const { api } = useGroup();
  return (
    <>
      {text && <p class="as-typed words">{text}</p>}
      {picture && (
        <AuthenticatedImage
          version={id}
          load={() => api.picture("/v1/club/messages/{id}/picture", id)}
          alt={t("pictureFrom", { name: sender.displayName })}
        />
      )}
    </>
  );
}

function Delete({ id }: { id: string }) {
  const { api, change } = useGroup();
  return (
    <AskingButton
      label={t("delete")}
      question={t("deleteQuestion")}
      action={t("deleteYes")}
      onConfirm={() => change(api.delete("/v1/club/messages/{id}", { id, what: t("deleteYes") }))}
      dangerous
    >
      <p>{t("deleteHelp")}</p>
    </AskingButton>
  );
}

export function Report({ id }: { id: string }) {
  const { api } = useGroup();
  const [reported, setReported] = useState(false);
  async function report({ text }: Fields) {
    await api.post("/v1/club/messages/{id}/report", { id, body: { reason: text("reason") }, what: t("reportYes") });
    setReported(true);
  }
  return reported ? (
    <Done>{t("reported")}</Done>
  ) : (
    <AskingButton label={t("report")} question={t("reportQuestion")} action={t("reportYes")} onConfirm={report}>
      <p>{t("reportHelp")}</p>
      <Field name="reason" type="textarea" label={t("reason")} maxLength={500} />
    </AskingButton>
  );
}
