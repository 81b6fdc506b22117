package de.lokaltreu.acceptance.client;

import de.lokaltreu.api.accounts.CredentialRoutes;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.wire.Headers;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loses the answer to each change that an app sends through a {@link FaultyProxy}, until the person has been asked about it. */
public final class AnswerCutter {
    private static final Pattern HEAD = Pattern.compile("(?s)^(\\w+) ([^ ?]+)(\\S*) HTTP/.*?Idempotency-Key: (\\S+)");

    /** These end the session that sent them. The app does not ask, but signs in to learn what became of them. */
    private static final Set<Route<?, ?>> SETTLED_BY_SIGNING_IN =
            Set.of(CredentialRoutes.CHANGE_PASSWORD, PrivacyRoutes.ERASE_ACCOUNT);

    /** A station does not ask about these, but goes on from its copy. So they lose one answer alone, and the app's own retry gets through. */
    private static final Set<Route<?, ?>> DONE_WITHOUT_THE_SERVER = Set.of(
            DoorRoutes.CHECK_IN,
            DoorRoutes.CHECK_OUT,
            DoorRoutes.UNDO_SCAN,
            DoorRoutes.VERIFY,
            DoorRoutes.COUNT,
            CloakroomRoutes.TAKE_IN,
            CloakroomRoutes.HAND_OUT,
            CloakroomRoutes.HAND_OUT_BY_TICKET);

    private final Set<Route<?, ?>> routes = AppRoutes.usedIn("de.lokaltreu");
    private final Map<String, Route<?, ?>> cut = new HashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Set<String> repeated = new HashSet<>();

    /** Whether the answer to these bytes is to be lost. */
    public synchronized boolean cuts(String request) {
        Matcher head = HEAD.matcher(request);
        if (!head.find() || head.group(3).contains(Upload.DRY_RUN + "=true")) {
            return false;
        }
        String key = head.group(4);
        if (asked.contains(key)) {
            repeated.add(key);
            return false;
        }
        String target = head.group(1) + " " + head.group(2).replaceAll("\\p{XDigit}{8}(-\\p{XDigit}+){4}", "{id}");
        routes.stream()
                .filter(route -> route.toString().equals(target))
                .findAny()
                .ifPresent(route -> cut.put(key, route));
        if (cut.containsKey(key)
                && request.contains(Headers.DEVICE_KEY)
                && DONE_WITHOUT_THE_SERVER.contains(cut.get(key))) {
            asked.add(key);
        }
        return cut.containsKey(key);
    }

    /** Whether an answer has been lost that nobody has been asked about. */
    public synchronized boolean hasLostOne() {
        return cut.keySet().stream()
                .anyMatch(key -> !asked.contains(key) && !SETTLED_BY_SIGNING_IN.contains(cut.get(key)));
    }

    /** From now on, the same keys get their answers. */
    public synchronized void letRetriesThrough() {
        asked.addAll(cut.keySet());
    }

    public synchronized int changesSeen() {
        return cut.size();
    }

    public synchronized Set<Route<?, ?>> routesCut() {
        return Set.copyOf(cut.values());
    }

    /** The routes of the requests that never came again with the same key. */
    public synchronized List<Route<?, ?>> routesNotRepeated() {
        return cut.keySet().stream()
                .filter(key -> !repeated.contains(key))
                .<Route<?, ?>>map(cut::get)
                .filter(route -> !SETTLED_BY_SIGNING_IN.contains(route))
                .toList();
    }
}
