package de.lokaltreu.api.club.chat;

import static de.lokaltreu.api.wire.Caller.ADMIN;
import static de.lokaltreu.api.wire.Caller.MEMBER;

import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** Chats. To anyone but a participant, a chat and its messages do not exist. */
public final class ChatRoutes {

    public static final Route<PageQuery, Page<Chat>> LIST = Route.get(
                    "/v1/club/chats", "The guest's chats, the latest first")
            .by(MEMBER)
            .takes(PageQuery.class)
            .answersPageOf(Chat.class);

    public static final Route<NewChat, Chat> OPEN = Route.post(
                    "/v1/club/chats", "Open the one chat with a friend, or a new named group")
            .by(MEMBER)
            .takes(NewChat.class)
            .answers(200, Chat.class);

    public static final Route<None, Chat> ONE =
            Route.get("/v1/club/chats/{id}", "One chat").by(MEMBER).answers(200, Chat.class);

    public static final Route<NewParticipant, Chat> ADD = Route.post(
                    "/v1/club/chats/{id}/participants",
                    "Bring a friend into a group, who reads what is written from now on")
            .by(MEMBER)
            .takes(NewParticipant.class)
            .answers(200, Chat.class);

    public static final Route<None, None> LEAVE =
            Route.post("/v1/club/chats/{id}/leave", "Leave a group").by(MEMBER).answersNothing();

    public static final Route<MessageQuery, Page<Message>> MESSAGES = Route.get(
                    "/v1/club/chats/{id}/messages", "A chat's messages")
            .by(MEMBER)
            .takes(MessageQuery.class)
            .answersPageOf(Message.class);

    public static final Route<Binary, Draft> UPLOAD = Route.put(
                    "/v1/club/me/chat-picture",
                    "Prepare " + Binary.PICTURE + " for sending within an hour; it replaces the one before")
            .by(MEMBER)
            .takes(Binary.class)
            .answers(200, Draft.class);

    public static final Route<NewMessage, Sent> SEND = Route.post(
                    "/v1/club/chats/{id}/messages", "Send a text or a picture")
            .by(MEMBER)
            .takes(NewMessage.class)
            .answers(201, Sent.class);

    public static final Route<Seen, Chat> SEE = Route.put(
                    "/v1/club/chats/{id}/seen",
                    "Note what the guest has seen, which starts the time of fleeting messages")
            .by(MEMBER)
            .takes(Seen.class)
            .answers(200, Chat.class);

    public static final Route<None, Binary> PICTURE = Route.get(
                    "/v1/club/messages/{id}/picture", "A message's picture as JPEG")
            .by(MEMBER)
            .answers(200, Binary.class);

    public static final Route<None, None> DELETE = Route.delete(
                    "/v1/club/messages/{id}", "Delete one's own message for everyone")
            .by(MEMBER)
            .answersNothing();

    public static final Route<NewReport, None> REPORT = Route.post(
                    "/v1/club/messages/{id}/report",
                    "Give the club's admins a copy of a message, also of a fleeting one")
            .by(MEMBER)
            .takes(NewReport.class)
            .answersNothing();

    public static final Route<None, Page<Message>> OF_BLOCKED = Route.get(
                    "/v1/club/blocks/{id}/messages",
                    "The latest messages that a blocked guest has sent to the caller's chats, so that they can be reported")
            .by(MEMBER)
            .answersPageOf(Message.class);

    public static final Route<PageQuery, Page<ReportedMessage>> REPORTS = Route.get(
                    "/v1/club/reports", "The reported messages, the newest first")
            .by(ADMIN)
            .takes(PageQuery.class)
            .answersPageOf(ReportedMessage.class);

    public static final Route<None, Binary> REPORTED_PICTURE = Route.get(
                    "/v1/club/reports/{id}/picture", "A reported message's picture as JPEG")
            .by(ADMIN)
            .answers(200, Binary.class);

    public static final Route<None, None> CLOSE_REPORT = Route.delete(
                    "/v1/club/reports/{id}", "Close a report, which deletes the copy")
            .by(ADMIN)
            .answersNothing();

    private ChatRoutes() {}
}
