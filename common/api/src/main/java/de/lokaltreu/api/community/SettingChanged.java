package de.lokaltreu.api.community;

import de.lokaltreu.api.members.Person;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One change of a setting.
 *
 * @param setting the name of a rule or a permission
 * @param before a number, or the name of a rank
 */
public record SettingChanged(UUID id, Instant at, @Nullable Person by, String setting, String before, String after) {}
