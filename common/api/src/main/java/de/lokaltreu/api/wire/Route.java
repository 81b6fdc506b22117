package de.lokaltreu.api.wire;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;
import tools.jackson.databind.JavaType;

/**
 * One route of the HTTP API, as server and apps both see it.
 *
 * @param <I> the query of a GET, otherwise the body
 * @param <O> the answer
 * @param path holds at most one parameter, the UUID {@code {id}}, unless another party's protocol sets it
 * @param fields the record that declares the input's fields: the input itself, or what a PATCH changes
 * @param needsKey whether the request must carry an {@code Idempotency-Key}
 * @param expandable whether {@code ?expand=true} adds fields to the answer
 */
public record Route<I, O>(
        String method,
        String path,
        String summary,
        Set<Caller> callers,
        Class<I> input,
        Class<?> fields,
        int status,
        JavaType answer,
        boolean needsKey,
        boolean expandable) {

    public Route {
        if (callers.isEmpty()) {
            throw new IllegalArgumentException(method + " " + path + " must say who may call it");
        }
    }

    public static Draft<None> get(String path, String summary) {
        return new Draft<>("GET", path, summary, Set.of(), None.class);
    }

    public static Draft<None> post(String path, String summary) {
        return new Draft<>("POST", path, summary, Set.of(), None.class);
    }

    public static Draft<None> put(String path, String summary) {
        return new Draft<>("PUT", path, summary, Set.of(), None.class);
    }

    public static Draft<None> delete(String path, String summary) {
        return new Draft<>("DELETE", path, summary, Set.of(), None.class);
    }

    /** The twin of a PUT that takes only the changed fields, so that a form left open writes no old value back. */
    @SuppressWarnings("unchecked") // A class literal cannot have a type argument.
    public static <T extends Record, O> Route<MergePatch<T>, O> patchFor(Route<T, O> put) {
        return new Route<>(
                "PATCH",
                put.path,
                "Like the PUT, but change only the fields that are given",
                put.callers,
                (Class<MergePatch<T>>) (Class<?>) MergePatch.class,
                put.input,
                put.status,
                put.answer,
                false,
                put.expandable);
    }

    /** For a POST that signs in or out, or changes nothing. */
    public Route<I, O> withoutKey() {
        return new Route<>(method, path, summary, callers, input, fields, status, answer, false, expandable);
    }

    public Route<I, O> withExpand() {
        return new Route<>(method, path, summary, callers, input, fields, status, answer, needsKey, true);
    }

    public boolean inputIsQuery() {
        return method.equals("GET");
    }

    public boolean isPatch() {
        return method.equals("PATCH");
    }

    public boolean hasId() {
        return path.contains("{id}");
    }

    public String pathFor(UUID id) {
        return path.replace("{id}", id.toString());
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    /** A route whose answer is still to be named. */
    public record Draft<I>(String method, String path, String summary, Set<Caller> callers, Class<I> input) {

        public Draft<I> by(Caller first, Caller... others) {
            return new Draft<>(method, path, summary, Collections.unmodifiableSet(EnumSet.of(first, others)), input);
        }

        public <T> Draft<T> takes(Class<T> type) {
            return new Draft<>(method, path, summary, callers, type);
        }

        public <O> Route<I, O> answers(int status, Class<O> type) {
            return finish(status, Json.MAPPER.constructType(type));
        }

        public <T> Route<I, Page<T>> answersPageOf(Class<T> item) {
            return answersPageOf(200, item);
        }

        public <T> Route<I, Page<T>> answersPageOf(int status, Class<T> item) {
            return finish(status, Json.MAPPER.getTypeFactory().constructParametricType(Page.class, item));
        }

        public Route<I, None> answersNothing() {
            return answers(204, None.class);
        }

        private <O> Route<I, O> finish(int status, JavaType answer) {
            return new Route<>(
                    method, path, summary, callers, input, input, status, answer, method.equals("POST"), false);
        }
    }
}
