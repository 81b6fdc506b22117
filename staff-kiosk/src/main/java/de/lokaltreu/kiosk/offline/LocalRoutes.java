package de.lokaltreu.kiosk.offline;

import static java.util.Objects.requireNonNull;

import de.lokaltreu.api.wire.Route;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The routes that a station can answer from its copy, so that its screens need not know whether the server is there. */
public final class LocalRoutes<C, A> {
    private final Map<Route<?, ?>, BiFunction<LocalRequest<C, A>, Object, ?>> handlers = new HashMap<>();

    public <I, O> void add(Route<I, O> route, BiFunction<LocalRequest<C, A>, I, O> handler) {
        handlers.put(
                route, (request, input) -> handler.apply(request, route.input().cast(input)));
    }

    boolean has(Route<?, ?> route) {
        return handlers.containsKey(route);
    }

    @SuppressWarnings("unchecked") // The handler was added for this route, whose answer is an O.
    <I, O> O answer(Route<I, O> route, LocalRequest<C, A> request, I input) {
        return (O) requireNonNull(handlers.get(route)).apply(request, input);
    }
}
