import { MessageCircle, UserRoundPlus } from "lucide";
import type { ComponentChildren } from "preact";
import { ActionButton, AskingButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Page } from "../../../platform/members/shared/Page";
import { go } from "../../../shell/navigation/navigation";
import { Icon } from "../../../shell/page/Screen";
import { Loaded } from "../../../shell/widgets/Loaded";
import type { Guest } from "../shared/guest";
import { LinkButton } from "../shared/components";
import { Sharing } from "./Sharing";
import { t } from "./texts";
import { useFriends, type Friends, type Person } from "./useFriends";

const about = ({ id, displayName }: Person, action: string) => ({ id, what: `${action}: ${displayName}` });

export function FriendsPage({ guest }: { guest: Guest }) {
  const { api, change } = useGroup();
  const end = (action: string, person: Person) => change(api.delete("/v1/club/friends/{id}", about(person, action)));
  return (
    <Page title={t("friends")}>
      <LinkButton view="friend" icon={UserRoundPlus} label={t("add")} primary />
      <Loaded from={useFriends()}>
        {({ friends, asking, asked, blocked, sharing }) => (
          <>
            <People title={t("asking")} people={asking}>
              {(person) => (
                <>
                  <ActionButton
                    task={() => change(api.put("/v1/club/friends/{id}", about(person, t("accept"))))}
                    primary
                  >
                    {t("accept")}
                  </ActionButton>
                  <ActionButton task={() => end(t("decline"), person)}>{t("decline")}</ActionButton>
                  <Block person={person} />
                </>
              )}
            </People>
            {friends.length === 0 ? (
              <p class="empty quiet">{t("none")}</p>
            ) : (
              <ul class="cards friends">
                {friends.map((friend) => (
                  <Friend key={friend.person.id} friend={friend} onEnd={() => end(t("end"), friend.person)} />
                ))}
              </ul>
            )}
            <People title={t("asked")} people={asked}>
              {(person) => <ActionButton task={() => end(t("withdraw"), person)}>{t("withdraw")}</ActionButton>}
            </People>
            <Sharing sharing={sharing} isAdult={(guest.age ?? 0) >= 18} />
            <People title={t("blocked")} people={blocked}>
              {(person) => (
                <>
                  <LinkButton view={`blocked/${person.id}`} label={t("report")} />
                  <ActionButton task={() => change(api.delete("/v1/club/blocks/{id}", about(person, t("unblock"))))}>
                    {t("unblock")}
                  </ActionButton>
                </>
              )}
            </People>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function People(props: { title: string; people: Person[]; children: (person: Person) => ComponentChildren }) {
  if (props.people.length === 0) return null;
  return (
    <section class="panel">
      <h2>{props.title}</h2>
      <ul class="stack log">
        {props.people.map((person) => (
          <li key={person.id} class="facts">
            <strong>{person.displayName}</strong>
            <div class="segments">{props.children(person)}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Friend(props: { friend: Friends["friends"][number]; onEnd: () => Promise<unknown> }) {
  const { api, tenant } = useGroup();
  const { person, inside, status } = props.friend;
  async function write() {
    const { id } = await api.post("/v1/club/chats", {
      body: { with: [person.id] },
      what: `${t("write")}: ${person.displayName}`,
    });
    go(addressIn(tenant.id, `chat/${id}`));
  }
  return (
    <li class="panel">
      <div class="spread">
        <h2>{person.displayName}</h2>
        {typeof inside === "boolean" && (
          <span class={inside ? "badge inside" : "badge"}>{t(inside ? "here" : "away")}</span>
        )}
        {status && status !== "undisclosed" && <span class="badge inked">{t(status)}</span>}
      </div>
      <ActionButton task={write}>
        <Icon of={MessageCircle} />
        {t("write")}
      </ActionButton>
      <details>
        <summary>{t("more")}</summary>
        <div class="segments">
          <AskingButton
            label={t("end")}
            question={t("endQuestion", { name: person.displayName })}
            action={t("endYes")}
            onConfirm={props.onEnd}
            dangerous
          >
            <p>{t("endHelp")}</p>
          </AskingButton>
          <Block person={person} />
        </div>
      </details>
    </li>
  );
}

export function Block({ person }: { person: Person }) {
  const { api, change } = useGroup();
  return (
    <AskingButton
      label={t("block")}
      question={t("blockQuestion", { name: person.displayName })}
      action={t("blockYes")}
      onConfirm={() => change(api.put("/v1/club/blocks/{id}", about(person, t("block"))))}
      dangerous
    >
      <p>{t("blockHelp")}</p>
    </AskingButton>
  );
}
