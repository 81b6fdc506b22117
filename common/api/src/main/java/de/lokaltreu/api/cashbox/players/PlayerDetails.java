package de.lokaltreu.api.cashbox.players;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces all of them. {@code active} is true when absent. */
public record PlayerDetails(
        @Text(max = MAX_NAME) String name,
        @Text(min = 0, max = 50) @Nullable String nickname,

        @Text(min = 0, max = 254, pattern = "\\s*|" + Registration.EMAIL) @Nullable
        String email,

        @Text(min = 0, max = 40) @Nullable String phone,
        @Text(min = 0, max = 1000) @Nullable String notes,
        @Nullable Boolean active,
        @Nullable UUID memberId) {

    public static final int MAX_NAME = 100;

    public static PlayerDetails named(String name) {
        return new PlayerDetails(name, null, null, null, null, null, null);
    }
}
