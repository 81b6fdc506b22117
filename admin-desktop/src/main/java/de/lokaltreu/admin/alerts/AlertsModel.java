package de.lokaltreu.admin.alerts;

import de.lokaltreu.admin.state.PagedList;
import de.lokaltreu.admin.state.Scope;
import de.lokaltreu.admin.state.Shop;
import de.lokaltreu.api.alerts.Alert;
import de.lokaltreu.api.alerts.AlertQuery;
import de.lokaltreu.api.alerts.AlertRoutes;
import de.lokaltreu.api.alerts.AlertsRead;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The shop's alerts. Seeing one marks it as read, but it stays marked as new for the rest of the visit. */
final class AlertsModel {
    final PagedList<Alert> alerts;
    private final Set<UUID> fresh = new HashSet<>();

    AlertsModel(Shop shop, Scope scope) {
        ApiClient api = shop.api();
        alerts = new PagedList<>(
                shop, scope, cursor -> api.call(AlertRoutes.LIST, new AlertQuery(cursor)), LiveEvent.ATTENTION_CHANGED);
        alerts.read.onValue(page -> {
            List<UUID> unread = page.items().stream()
                    .filter(alert -> !alert.read())
                    .map(Alert::id)
                    .toList();
            if (fresh.addAll(unread)) {
                // If this fails they stay unread, which the next visit mends.
                scope.background()
                        .run(
                                () -> api.call(AlertRoutes.MARK_READ, new AlertsRead(unread.get(0))),
                                marked -> shop.attention().reload(),
                                logged -> {});
            }
        });
    }

    boolean isNew(Alert alert) {
        return !alert.read() || fresh.contains(alert.id());
    }
}
