import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useLiveRefresh, useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Page } from "../../../platform/members/shared/Page";
import { isFinal } from "../../../shell/http/failures";
import { useAction } from "../../../shell/hooks/useAction";
import { useInterval } from "../../../shell/hooks/useInterval";
import { Loaded } from "../../../shell/widgets/Loaded";
import { useQuery } from "../../../shell/hooks/useQuery";
import { useFriends } from "../friends/useFriends";
import { MessageBubble } from "./MessageBubble";
import { Composer } from "./Composer";
import { Conversation, type Chat, type Transcript } from "./Conversation";
import { Participants } from "./Groups";
import { t } from "./texts";
import { useUnexpired } from "./useUnexpired";
import { titleOf } from "./wording";

const RETRY_MS = 5000;

export function ChatPage({ id, now, covered }: { id: string; now: () => number; covered: boolean }) {
  const { api, member, tenant } = useGroup();
  const people = useFriends().value;
  const blocked = people?.blocked.map((person) => person.id).join() ?? "";
  const conversation = useMemo(
    () =>
      new Conversation({
        chat: () => api.get("/v1/club/chats/{id}", { id }),
        messages: (query) => api.get("/v1/club/chats/{id}/messages", { id, query }),
      }),
    [],
  );
  const reading = useQuery(() => conversation.catchUp(blocked));
  useLiveRefresh(reading, "club.chat.changed", "club.friends.changed");
  useEffect(() => void (reading.value && reading.refresh()), [blocked, reading.value === undefined]);
  // A query that failed gets no second event.
  useInterval(reading.error && !isFinal(reading.error) ? RETRY_MS : undefined, reading.refresh);
  const earlier = useAction(() => reading.replace(() => conversation.readEarlier()));
  const transcript = isFinal(reading.error) ? undefined : reading.value;
  const messages = useUnexpired(transcript?.messages ?? [], now);
  useSeen(covered ? undefined : transcript);

  const list = useRef<HTMLDivElement>(null);
  const readAlong = ({ participants }: Chat) =>
    (people?.blocked ?? [])
      .filter(({ id }) => participants.some(({ person }) => person.id === id))
      .map(({ displayName }) => displayName)
      .join(", ");

  async function showOwn() {
    await reading.refresh();
    list.current?.scrollTo(0, 0);
  }
  return (
    <Page
      title={transcript ? titleOf(transcript.chat, member.id) : t("chat")}
      back={{ href: addressIn(tenant.id, "chats"), label: t("chats") }}
    >
      <Loaded from={{ ...reading, value: transcript }}>
        {({ chat, earlier: hasEarlier }) => (
          <>
            <div ref={list} class="transcript" role="log" aria-label={t("messages")} tabIndex={0}>
              <div class="stack">
                {hasEarlier && (
                  <button class="button" onClick={earlier.run} aria-disabled={earlier.busy}>
                    {t("earlier")}
                  </button>
                )}
                {messages.length === 0 && <p class="quiet centred">{t("noMessages")}</p>}
                {messages.map((message) => (
                  <MessageBubble key={message.id} chat={chat} message={message} now={now()} />
                ))}
              </div>
            </div>
            {chat.name && readAlong(chat) && (
              <p class="quiet" role="note">
                {t("blockedReads", { names: readAlong(chat) })}
              </p>
            )}
            {chat.canWrite ? <Composer chat={id} onSent={showOwn} /> : <p class="empty quiet">{t("readOnly")}</p>}
            {chat.name && <Participants chat={chat} friends={people?.friends ?? []} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

/** Seeing starts a fleeting message's time, so a page that is hidden sees nothing. */
function useSeen(transcript: Transcript | undefined) {
  const { api, member } = useGroup();
  const upTo = transcript?.messages[transcript.messages.length - 1]?.number ?? 0;
  const noted = transcript?.chat.participants.find(({ person }) => person.id === member.id)?.seenUpTo ?? 0;
  const id = upTo > noted ? transcript?.chat.id : undefined;
  function note() {
    if (id && !document.hidden)
      api.put("/v1/club/chats/{id}/seen", { id, body: { upTo }, ifLost: "forget" }).catch(() => undefined);
  }
  useLayoutEffect(note, [id, upTo]);
  useInterval(id ? RETRY_MS : undefined, note);
}
