import { MessageCircle, UsersRound } from "lucide";
import { MenuEntry } from "../../../platform/members/shared/Menu";
import { useFriends } from "../friends/useFriends";
import { t } from "../shared/texts";
import { useChats } from "./useChats";

export function ChatEntries() {
  const asking = useFriends().value?.asking.length ?? 0;
  const unread = useChats().value?.items.reduce((sum, chat) => sum + chat.unread, 0) ?? 0;
  return (
    <>
      <MenuEntry
        view="friends"
        icon={UsersRound}
        label={t("friends")}
        news={asking > 0 && t("requests", { count: asking })}
      />
      <MenuEntry
        view="chats"
        icon={MessageCircle}
        label={t("chats")}
        news={unread > 0 && t("unread", { count: unread })}
      />
    </>
  );
}
