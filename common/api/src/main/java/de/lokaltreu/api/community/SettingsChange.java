package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Between;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whatever is absent stays as it is. */
public record SettingsChange(
        @Nullable List<RuleValue> rules, @Nullable List<PermissionValue> permissions) {
    public record RuleValue(
            Rule rule, @Between(min = 0, max = 10_000) int value) {}

    public record PermissionValue(Permission permission, Rank fromRank) {}
}
