package de.lokaltreu.server.platform.cluster;

import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.server.platform.live.Signal;
import de.lokaltreu.server.platform.live.Topic;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A signal on its way to the other servers, or a heartbeat on its way back to its sender. Servers of two releases read
 * each other's, so fields are only ever added.
 */
record Relayed(
        UUID from,
        @Nullable Long beat,
        @Nullable Topic topic,
        @Nullable String tell,
        @Nullable String dismiss,
        @Nullable Topic follow,
        Signal.@Nullable TellApart apart) {
    static Relayed heartbeat(UUID from, long number) {
        return new Relayed(from, number, null, null, null, null, null);
    }

    static Relayed of(UUID from, Signal signal) {
        return new Relayed(
                from,
                null,
                signal.topic(),
                signal instanceof Signal.Tell told ? told.json() : null,
                signal instanceof Signal.Dismiss dismissal ? dismissal.reason().name() : null,
                signal instanceof Signal.Follow following ? following.other() : null,
                signal instanceof Signal.TellApart divided ? divided : null);
    }

    Optional<Signal> signal() {
        if (topic == null) {
            return Optional.empty();
        }
        if (dismiss != null) {
            return Optional.of(
                    new Signal.Dismiss(topic, ErrorCode.named(dismiss).orElse(ErrorCode.FORBIDDEN)));
        }
        if (apart != null) {
            return Optional.of(apart);
        }
        if (tell != null) {
            return Optional.of(new Signal.Tell(topic, tell));
        }
        return follow == null ? Optional.empty() : Optional.of(new Signal.Follow(topic, follow));
    }
}
