package de.lokaltreu.api.community;

import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Without {@code parentId}: those whom nobody above has brought. */
public record TreeQuery(
        @Text(max = 100) @Nullable String cursor, @Nullable UUID parentId) {}
