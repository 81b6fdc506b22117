package de.lokaltreu.api.moves;

import de.lokaltreu.api.plans.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an owner should know about a server before she moves there.
 *
 * @param operator name and address of whoever runs it
 * @param open whether it takes anybody's shop
 * @param plans the first is the one that a shop starts on; empty where there are no limits
 */
public record Service(@Nullable String operator, boolean open, List<Plan> plans) {}
