package de.lokaltreu.admin.shell;

import de.lokaltreu.api.accounts.Role;
import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.desktop.text.Messages;
import java.util.List;

/** The shared screens speak of a shop, its cards and its customers. Where there are none, they speak of a group. */
public final class Wording {
    private Wording() {}

    public static Messages of(Messages usual, List<AreaName> areas, Role role) {
        return role == Role.OWNER && areas.contains(AreaName.STAMPS)
                ? usual
                : usual.beneath("de.lokaltreu.admin.groups");
    }
}
