package de.lokaltreu.server.areas.club.calendar;

import de.lokaltreu.api.club.calendar.Night;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;

/** The night in which a unit of work takes place. */
public final class CurrentNight {
    private CurrentNight() {}

    public static Night of(UnitOfWork work) {
        return Night.around(work.now(), work.zone());
    }
}
