package de.lokaltreu.api.club.settings;

import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/** A club without a group founds one, which is named after it unless {@code groupName} is given. */
public record NewProposal(
        @Text(max = 30) String shortName,
        @Text(max = 80) @Nullable String groupName) {}
