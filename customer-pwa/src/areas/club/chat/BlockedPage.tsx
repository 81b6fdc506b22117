import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Page } from "../../../platform/members/shared/Page";
import { PagedList, usePages } from "../../../shell/widgets/PagedList";
import { t as friendsText } from "../friends/texts";
import type { Message } from "./Conversation";
import { Content, Report } from "./MessageBubble";
import { t } from "./texts";
import { whenSent } from "./wording";

/** What a blocked guest has sent, which no chat shows any longer, so that it can be reported. */
export function BlockedPage({ id, now }: { id: string; now: () => number }) {
  const { api, tenant } = useGroup();
  const messages = usePages<Message>(() => api.get("/v1/club/blocks/{id}/messages", { id }));
  return (
    <Page title={t("reportBlocked")} back={{ href: addressIn(tenant.id, "friends"), label: friendsText("friends") }}>
      <p class="quiet">{t("reportBlockedHelp")}</p>
      <PagedList from={messages} empty={t("noMessages")} cards>
        {(message) => (
          <>
            <small class="quiet">
              {message.sender.displayName} · {whenSent(message, now(), tenant.timeZone)}
            </small>
            <Content message={message} />
            <Report id={message.id} />
          </>
        )}
      </PagedList>
    </Page>
  );
}
