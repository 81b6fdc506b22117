package de.lokaltreu.admin.events;

import de.lokaltreu.api.events.Event;
import de.lokaltreu.api.events.EventQuery;
import de.lokaltreu.api.events.EventRoutes;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.desktop.client.ApiClient;
import java.util.ArrayList;
import java.util.List;

/** The events that have not ended, for an area that lets something belong to one. */
public final class ComingEvents {
    private ComingEvents() {}

    /** Blocks. */
    public static List<Event> read(ApiClient api) {
        List<Event> events = new ArrayList<>();
        String cursor = null;
        do {
            Page<Event> page = api.call(EventRoutes.LIST, new EventQuery(cursor, null));
            events.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);
        return events;
    }
}
