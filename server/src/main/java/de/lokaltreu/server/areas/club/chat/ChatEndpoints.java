package de.lokaltreu.server.areas.club.chat;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.club.chat.ChatRoutes;
import de.lokaltreu.api.club.chat.FriendRoutes;
import de.lokaltreu.api.club.chat.Friends;
import de.lokaltreu.server.areas.club.guests.GuestStatus;
import de.lokaltreu.server.areas.club.guests.GuestStatuses;
import de.lokaltreu.server.areas.club.limits.ClubRateLimit;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.routing.RequestContext;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.util.function.Consumer;

/** The routes of friends and chats. Whoever is barred, or where the club has switched chats off, can still delete and report. */
public final class ChatEndpoints {

    private ChatEndpoints() {}

    public static void addTo(Endpoints endpoints) {
        addFriends(endpoints);
        addChats(endpoints);
        endpoints.add(ChatRoutes.DELETE, request -> ChatMessages.delete(request.work(), request.id()));
        endpoints
                .add(ChatRoutes.REPORT, (request, wanted) -> MessageReports.file(request.work(), request.id(), wanted))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(ChatRoutes.OF_BLOCKED, request -> ReadableMessages.ofBlocked(request.work(), request.id()));
        endpoints.add(ChatRoutes.REPORTS, (request, query) -> MessageReports.page(request.work(), query));
        endpoints.add(ChatRoutes.REPORTED_PICTURE, request -> MessageReports.picture(request.work(), request.id()));
        endpoints.add(ChatRoutes.CLOSE_REPORT, request -> MessageReports.close(request.work(), request.id()));
    }

    private static void addFriends(Endpoints endpoints) {
        endpoints.add(FriendRoutes.LIST, request -> Friendships.show(request.work(), guest(request)));
        endpoints
                .add(
                        FriendRoutes.ASK,
                        (request, typed) -> friendsAfter(request, work -> Friendships.ask(work, typed.friendCode())))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(
                FriendRoutes.ACCEPT, request -> friendsAfter(request, work -> Friendships.accept(work, request.id())));
        endpoints.add(FriendRoutes.END, request -> friendsAfter(request, work -> Friendships.end(work, request.id())));
        endpoints.addWithPatch(
                FriendRoutes.SHARE,
                request -> Friendships.sharing(GuestStatuses.acting(request.work())),
                (request, wanted) ->
                        friendsAfter(request, work -> Friendships.share(work, GuestStatuses.acting(work), wanted)));
        endpoints.add(
                FriendRoutes.BLOCK, request -> friendsAfter(request, work -> Friendships.block(work, request.id())));
        endpoints.add(
                FriendRoutes.UNBLOCK,
                request -> friendsAfter(request, work -> Friendships.unblock(work, request.id())));
    }

    private static void addChats(Endpoints endpoints) {
        endpoints.add(ChatRoutes.LIST, (request, query) -> ChatList.page(allowed(request), query));
        endpoints
                .add(
                        ChatRoutes.OPEN,
                        (request, wanted) -> ChatList.one(request.work(), Chats.open(allowed(request), wanted)))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints.add(ChatRoutes.ONE, request -> ChatList.one(allowed(request), request.id()));
        endpoints.add(ChatRoutes.ADD, (request, wanted) -> {
            Chats.add(allowed(request), request.id(), wanted.friendId());
            return ChatList.one(request.work(), request.id());
        });
        endpoints.add(ChatRoutes.LEAVE, request -> Chats.leave(allowed(request), request.id()));
        endpoints.add(
                ChatRoutes.MESSAGES, (request, query) -> ReadableMessages.page(allowed(request), request.id(), query));
        endpoints
                .add(ChatRoutes.UPLOAD, (request, upload) -> ChatMessages.prepare(allowed(request), upload))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(ChatRoutes.SEND, (request, wanted) -> ChatMessages.send(allowed(request), request.id(), wanted))
                .limitEach(ActorType.ACCOUNT, ClubRateLimit.MESSAGES);
        endpoints.add(ChatRoutes.SEE, (request, seen) -> {
            ChatMessages.see(allowed(request), request.id(), seen.upTo());
            return ChatList.one(request.work(), request.id());
        });
        endpoints.add(ChatRoutes.PICTURE, request -> ReadableMessages.picture(allowed(request), request.id()));
    }

    private static Friends friendsAfter(RequestContext request, Consumer<UnitOfWork> change) {
        change.accept(allowed(request));
        return Friendships.show(request.work(), guest(request));
    }

    private static UnitOfWork allowed(RequestContext request) {
        guest(request);
        return request.work();
    }

    private static GuestStatus guest(RequestContext request) {
        return GuestStatuses.actingIn(request.work(), ClubsRecord::getChat);
    }
}
