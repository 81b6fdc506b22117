package de.lokaltreu.desktop.client;

import de.lokaltreu.api.accounts.CredentialRoutes;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.backup.SheetRoutes;
import de.lokaltreu.api.club.cloakroom.CloakroomRoutes;
import de.lokaltreu.api.club.door.DoorRoutes;
import de.lokaltreu.api.club.offline.OfflineRoutes;
import de.lokaltreu.api.club.show.ShowRoutes;
import de.lokaltreu.api.devices.DeviceRoutes;
import de.lokaltreu.api.privacy.PrivacyRoutes;
import de.lokaltreu.api.stamps.CardPrivacyRoutes;
import de.lokaltreu.api.stamps.ReportRoutes;
import de.lokaltreu.api.stamps.ShownCardRoutes;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import java.time.Duration;
import java.util.Set;

/** Which routes must be sent as part of an {@link Action}. A new route must, unless it is excused here. */
public final class ChangingRoutes {
    private static final Set<Route<?, ?>> HARMLESS_TO_REPEAT = Set.of(
            // A code that nobody has seen expires unused, and a replayed one would have lost part of its time.
            StampRoutes.ISSUE,
            ShownCardRoutes.MAKE_BLANKS,
            ShownCardRoutes.HAND_OVER,
            // Each carries an id of its own, which outlasts the app.
            ShownCardRoutes.GIVE,
            OfflineRoutes.REPORT_DOOR_ACTION,
            OfflineRoutes.REPORT_CLOAKROOM_ACTION,
            // The apps send these by themselves, and the next one makes up for one that was lost.
            ShowRoutes.LEVEL,
            AlertRoutes.MARK_READ,
            // Each of these leads to the same state however often it is sent.
            DeviceRoutes.REGISTER_APP_COUNTER,
            SheetRoutes.CONFIRM,
            // These carry or ask for a secret, which must not wait for the next person at the PC to send it.
            CredentialRoutes.REQUEST_RESET,
            CredentialRoutes.RESET_LOCALLY,
            SheetRoutes.PRINT,
            SheetRoutes.SHOW,
            // These only read. They are POSTs because the audit log notes them.
            ReportRoutes.EXPORT,
            CardPrivacyRoutes.EXPORT,
            PrivacyRoutes.EXPORT_ACCOUNT,
            PrivacyRoutes.EXPORT_DEVICE);

    /** The input is somebody's code, so another input is the next person in the queue and not a correction. */
    private static final Set<Route<?, ?>> FOR_A_QUEUE = Set.of(
            StampRoutes.REDEEM,
            ShowRoutes.REDEEM,
            DoorRoutes.CHECK_IN,
            DoorRoutes.CHECK_OUT,
            CloakroomRoutes.HAND_OUT_BY_TICKET);

    private ChangingRoutes() {}

    /** A POST without a key signs in or out, or changes nothing. */
    public static boolean includes(Route<?, ?> route) {
        boolean writes = route.method().equals("POST") ? route.needsKey() : !route.inputIsQuery();
        return writes && !HARMLESS_TO_REPEAT.contains(route);
    }

    static boolean changes(Route<?, ?> route, Object input) {
        return includes(route) && !(input instanceof Upload files && files.dryRun());
    }

    static boolean servesAQueue(Route<?, ?> route) {
        return FOR_A_QUEUE.contains(route);
    }

    /** The server remembers a key for 24 hours. Short codes come round again sooner, and so do guests. */
    static Duration repeatableFor(Route<?, ?> route) {
        return servesAQueue(route) ? Duration.ofMinutes(15) : Duration.ofHours(23);
    }
}
