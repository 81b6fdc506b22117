package de.lokaltreu.admin.shell;

import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;

/**
 * What an area adds to the owner's app while it is switched on.
 *
 * @param deviceSettings shown beneath the list of devices
 * @param deviceActivity lists what a device did, given the device as its subject
 * @param personalData answers a request for the data that the area holds about somebody
 */
public record Area(
        AreaName name,
        List<Section> sections,
        Function<Visit, Node> deviceSettings,
        Destination deviceActivity,
        Function<Visit, Node> personalData) {}
