package de.lokaltreu.admin.shell;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.text.Messages;
import java.util.List;

/** The shared screens speak of a shop, its cards and its customers. Where there are none, they speak of a group or a club. */
public final class Wording {
    private Wording() {}

    public static Messages of(Messages usual, List<AreaName> areas, Role role) {
        boolean club = areas.contains(AreaName.CLUB);
        Messages words = club ? usual.beneath("de.lokaltreu.admin.stations") : usual;
        if (role == Role.OWNER && areas.contains(AreaName.STAMPS)) {
            return words;
        }
        words = words.beneath("de.lokaltreu.admin.groups");
        return club && !areas.contains(AreaName.COMMUNITY) ? words.beneath("de.lokaltreu.admin.venues") : words;
    }
}
