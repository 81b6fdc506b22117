package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every rule and permission. Who changed one and when is absent while it has never been changed. */
public record CommunitySettings(List<RuleSetting> rules, List<PermissionSetting> permissions) {
    public record RuleSetting(
            Rule rule,
            int value,
            @Nullable Person changedBy,
            @Nullable Instant changedAt) {}

    public record PermissionSetting(
            Permission permission,
            Rank fromRank,
            @Nullable Person changedBy,
            @Nullable Instant changedAt) {}
}
