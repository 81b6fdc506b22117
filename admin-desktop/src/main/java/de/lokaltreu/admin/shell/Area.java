package de.lokaltreu.admin.shell;

import de.lokaltreu.api.tenants.AreaName;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;

/**
 * What an area adds to the owner's app while it is switched on.
 *
 * @param deviceSettings shown beneath the list of devices
 */
public record Area(AreaName name, List<Screen> screens, Function<Visit, Node> deviceSettings) {}
