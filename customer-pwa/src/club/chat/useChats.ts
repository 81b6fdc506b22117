import { useFresh, useGroup } from "../../members/group";
import { usePages, type Paging } from "../../widgets/PagedList";
import type { Chat } from "./Conversation";

export function useChats(): Paging<Chat> {
  const { api } = useGroup();
  const chats = usePages<Chat>((query) => api.get("/v1/club/chats", { query }));
  return useFresh(chats, "club.chat.changed", "club.friends.changed");
}
