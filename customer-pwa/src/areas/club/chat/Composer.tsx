import { ImagePlus, SendHorizontal, Timer } from "lucide";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useGroup } from "../../../platform/members/shared/group";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Icon } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { SegmentedControl } from "../../../shell/widgets/SegmentedControl";
import { shrink } from "../profile/shrink";
import { t } from "./texts";
import { duration } from "./wording";

/** The server's limit for a picture, and above any phone's photo. A larger file could end the page while it is decoded. */
const LARGEST_MB = 25;
const QUOTED_LETTERS = 60;
const LIFETIMES = ["10", "60", "600", "3600"] as const;

/** What has been written stays until the server has it. */
export function Composer({ chat: id, onSent }: { chat: string; onSent: () => Promise<void> }) {
  const { api } = useGroup();
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [picture, setPicture] = useState<Blob>();
  const [unfit, setUnfit] = useState<"noPicture" | "tooLarge">();
  const [lifetime, setLifetime] = useState<(typeof LIFETIMES)[number]>();

  const { run, busy, error, noteInput } = useAction(async () => {
    const send = (content: { text: string } | { pictureId: string }, what: string) =>
      api.post("/v1/club/chats/{id}/messages", {
        id,
        body: { ...content, fleetingSeconds: lifetime && Number(lifetime) },
        what,
        confidential: Boolean(lifetime),
      });
    setUnfit(undefined);
    if (picture) {
      const draft = await api.upload("/v1/club/me/chat-picture", picture, { ifLost: "forget" });
      await send({ pictureId: draft.id }, t("attached"));
      setPicture((now) => (now === picture ? undefined : now));
    }
    if (text.trim()) {
      await send({ text: text.trim() }, `${t("message")}: ${beginningOf(text.trim())}`);
      setText((now) => (now.startsWith(text) ? now.slice(text.length) : now));
    }
    void onSent();
  });

  async function choose() {
    const file = picker.current?.files?.[0];
    if (!picker.current || !file) return;
    // Else choosing the same file again would do nothing.
    picker.current.value = "";
    const tooLarge = file.size > LARGEST_MB * 1024 * 1024;
    const small = tooLarge ? undefined : await shrink(file).catch(() => undefined);
    setUnfit(small ? undefined : tooLarge ? "tooLarge" : "noPicture");
    if (small) setPicture(small);
  }
  return (
    <div class="composer stack" onInput={noteInput}>
      {picture && <Attached picture={picture} onRemove={() => setPicture(undefined)} />}
      <textarea
        class="field"
        rows={2}
        maxLength={2000}
        aria-label={t("message")}
        placeholder={t("message")}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {unfit && (
        <p class="mistake" role="alert">
          {t(unfit, { megabytes: LARGEST_MB })}
        </p>
      )}
      <ErrorMessage error={error} />
      <input ref={picker} type="file" accept="image/*" onChange={() => void choose()} hidden />
      <div class="tools">
        <button class="button" aria-label={t("choosePicture")} onClick={() => picker.current?.click()}>
          <Icon of={ImagePlus} />
        </button>
        <button
          class={lifetime ? "button primary" : "button"}
          aria-label={t("fleetingMessage")}
          aria-pressed={lifetime !== undefined}
          onClick={() => setLifetime(lifetime ? undefined : "60")}
        >
          <Icon of={Timer} />
        </button>
        <button class="button primary" onClick={run} aria-disabled={busy}>
          <Icon of={SendHorizontal} />
          {t("send")}
        </button>
      </div>
      {lifetime && (
        <>
          <SegmentedControl
            title={t("lifetime")}
            options={LIFETIMES}
            chosen={lifetime}
            label={(seconds) => duration(Number(seconds))}
            onChoose={setLifetime}
          />
          <p class="quiet">{t("fleetingHelp", { time: duration(Number(lifetime)) })}</p>
        </>
      )}
    </div>
  );
}

function beginningOf(text: string): string {
  const letters = Array.from(text);
  return letters.length > QUOTED_LETTERS ? `${letters.slice(0, QUOTED_LETTERS).join("")} …` : text;
}

function Attached({ picture, onRemove }: { picture: Blob; onRemove: () => void }) {
  const address = useMemo(() => URL.createObjectURL(picture), [picture]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return (
    <div class="spread attached">
      <img src={address} alt={t("attached")} />
      <button class="button" onClick={onRemove}>
        {t("removePicture")}
      </button>
    </div>
  );
}
