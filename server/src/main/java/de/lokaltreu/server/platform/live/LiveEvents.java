package de.lokaltreu.server.platform.live;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Hands signals to the listeners in this process, and in a cluster to the other servers. Listeners must not block. */
public final class LiveEvents {
    private final Map<Topic, Set<Consumer<Signal>>> listeners = new ConcurrentHashMap<>();

    private volatile Consumer<Signal> relay = signal -> {};
    private volatile Runnable onInterruption = () -> {};

    public void relayBy(Consumer<Signal> toOtherServers) {
        relay = toOtherServers;
    }

    public void whenInterrupted(Runnable step) {
        onInterruption = step;
    }

    /** Signals of other servers may have been missed. */
    public void interrupt() {
        onInterruption.run();
    }

    public void listen(Topic topic, Consumer<Signal> listener) {
        listeners.compute(topic, (unused, present) -> {
            Set<Consumer<Signal>> audience = present == null ? ConcurrentHashMap.newKeySet() : present;
            audience.add(listener);
            return audience;
        });
    }

    public void leave(Topic topic, Consumer<Signal> listener) {
        listeners.computeIfPresent(topic, (unused, audience) -> {
            audience.remove(listener);
            return audience.isEmpty() ? null : audience;
        });
    }

    public void publish(Signal signal) {
        deliver(signal);
        relay.accept(signal);
    }

    /** To this process alone. */
    public void deliver(Signal signal) {
        listeners.getOrDefault(signal.topic(), Set.of()).forEach(listener -> listener.accept(signal));
    }
}
