package de.lokaltreu.api.club.chat;

import de.lokaltreu.api.wire.Text;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** With friends of the caller: exactly one without a name, and otherwise up to 49. */
public record NewChat(
        List<UUID> with, @Text(max = 50) @Nullable String name) {}
