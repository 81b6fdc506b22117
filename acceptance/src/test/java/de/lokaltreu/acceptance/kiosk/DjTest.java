package de.lokaltreu.acceptance.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.club.guests.GuestRoutes;
import de.lokaltreu.api.club.guests.Preferences;
import de.lokaltreu.api.club.settings.Features;
import de.lokaltreu.api.devices.Station;
import org.junit.jupiter.api.Test;

class DjTest extends InTheClub {
    @Test
    void theDjSeesTheHeadCountAndTheBirthdaysOfThoseWhoAgreed() {
        celebrateBirthdays();
        openStation(Station.DJ);
        window.awaitText("Gerade ist niemand da");

        club.guestInside("Stille Sina", night.minusYears(20))
                .call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", false, false));
        club.guestInside("Mia", night.minusYears(24))
                .call(GuestRoutes.CHANGE_PREFERENCES, new Preferences("de", true, false));

        window.await("Mia");
        assertThat(window.texts()).contains("2").doesNotContain("Stille Sina");

        club.with(new Features(true, true, true, true, false, true, true, true));
        window.await("#birthdays-off");
        assertThat(window.texts()).doesNotContain("Mia");
    }
}
