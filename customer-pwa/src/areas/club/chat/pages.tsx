import "./chat.css";
import { AddFriendPage } from "../friends/AddFriendPage";
import { FriendsPage } from "../friends/FriendsPage";
import type { Guest } from "../shared/guest";
import { BlockedPage } from "./BlockedPage";
import { ChatPage } from "./ChatPage";
import { ChatsPage } from "./ChatsPage";
import { NewGroupPage } from "./Groups";

interface PagesProps {
  guest: Guest;
  view: string;
  now: () => number;
  /** By the show. */
  covered: boolean;
}

/** Friends and chats, whose code is fetched when one of them is first opened. */
export function ChatPages({ guest, view, now, covered }: PagesProps) {
  const [name, part] = view.split("/");
  if (name === "friends") return <FriendsPage guest={guest} />;
  if (name === "blocked" && part) return <BlockedPage key={part} id={part} now={now} />;
  if (name === "friend") return <AddFriendPage key={part} guest={guest} code={part} />;
  if (name === "chats" && part === "new") return <NewGroupPage />;
  return name === "chat" && part ? (
    <ChatPage key={part} id={part} now={now} covered={covered} />
  ) : (
    <ChatsPage now={now} />
  );
}
