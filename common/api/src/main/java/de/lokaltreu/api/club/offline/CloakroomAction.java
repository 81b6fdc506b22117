package de.lokaltreu.api.club.offline;

import com.fasterxml.jackson.annotation.JsonProperty;
import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something that a cloakroom did without the server. The last four fields are for taking in.
 *
 * @param id any new UUID, which is also that of an item taken in. However late and often the action is sent, it counts once
 * @param at when it was done, by the server's clock
 * @param pass names the guest if it was valid at that time
 */
public record CloakroomAction(
        UUID id,
        Instant at,
        CloakroomActionKind kind,
        @Text(max = 35) String ticket,
        @Between(min = 1, max = 999_999) @Nullable Integer number,
        @Text(max = 100) @Nullable String description,
        @Text(max = 500) @Nullable String pass,
        @Nullable UUID guestId) {
    public enum CloakroomActionKind {
        @JsonProperty("take_in")
        TAKE_IN,
        @JsonProperty("hand_out")
        HAND_OUT,
        @JsonProperty("hand_out_without_ticket")
        HAND_OUT_WITHOUT_TICKET
    }
}
