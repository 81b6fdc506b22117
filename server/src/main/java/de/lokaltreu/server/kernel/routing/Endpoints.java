package de.lokaltreu.server.kernel.routing;

import de.lokaltreu.api.tenants.AreaName;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Json;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.server.kernel.files.StreamedFile;
import de.lokaltreu.server.kernel.files.UploadedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** The register of everything that the server answers. */
public final class Endpoints {
    private final List<Endpoint<?, ?>> all;
    private final List<Authenticator> authenticators;
    private final RequiredArea requiredArea;

    public Endpoints() {
        this(new ArrayList<>(), new ArrayList<>(), RequiredArea.NONE);
    }

    private Endpoints(List<Endpoint<?, ?>> all, List<Authenticator> authenticators, RequiredArea requiredArea) {
        this.authenticators = authenticators;
        this.all = all;
        this.requiredArea = requiredArea;
    }

    /** A view whose routes answer only for tenants that have this area on. */
    public Endpoints of(AreaName area) {
        return new Endpoints(all, authenticators, RequiredArea.of(area));
    }

    /** For routes that find their tenant themselves, and then check its areas. */
    public Endpoints ofAnyTenant() {
        return new Endpoints(all, authenticators, RequiredArea.NONE);
    }

    /** Like {@link #of}, for tenants that have any area with members on. */
    public Endpoints ofMembers() {
        return new Endpoints(all, authenticators, RequiredArea.ANY_WITH_MEMBERS);
    }

    public <I, O> Endpoint<I, O> add(Route<I, O> route, BiFunction<RequestContext, I, O> action) {
        var endpoint = new Endpoint<>(route, action, requiredArea);
        all.add(endpoint);
        return endpoint;
    }

    public <O> Endpoint<None, O> add(Route<None, O> route, Function<RequestContext, O> action) {
        return add(route, (request, none) -> action.apply(request));
    }

    /**
     * Adds a PUT and its {@link Route#patchFor PATCH}, which applies its changes to what {@code present} reads and then
     * acts like the PUT. The two take turns, so that neither overwrites a field that the other has just changed.
     */
    public <I extends Record, O> List<Endpoint<?, O>> addWithPatch(
            Route<I, O> put, Function<RequestContext, I> present, BiFunction<RequestContext, I, O> replace) {
        return List.of(
                add(put, (request, wanted) -> {
                    request.work().locks().named(put.path());
                    return replace.apply(request, wanted);
                }),
                add(Route.patchFor(put), (request, patch) -> {
                    request.work().locks().named(put.path());
                    JsonNode wanted = patch.appliedTo(present.apply(request));
                    return replace.apply(request, InputValidator.read(Json.MAPPER, wanted, put.input()));
                }));
    }

    /** For a route that answers {@code otherStatus}, and no body, where its action has no result. */
    @SuppressWarnings("unchecked") // The route describes the usual answer.
    public <I, O> Endpoint<I, Object> addOrElse(
            Route<I, O> route, int otherStatus, BiFunction<RequestContext, I, Optional<O>> action) {
        return add(
                        (Route<I, Object>) (Route<I, ?>) route,
                        (request, input) -> action.apply(request, input)
                                .<Object>map(result -> result)
                                .orElse(new EmptyAnswer(otherStatus)))
                .orAnswering(otherStatus);
    }

    /** For a file that is made while it is written to the answer. */
    @SuppressWarnings("unchecked") // On the wire it is the route's Binary.
    public <I> Endpoint<I, StreamedFile> addFile(
            Route<I, Binary> route, BiFunction<RequestContext, I, StreamedFile> action) {
        return add((Route<I, StreamedFile>) (Route<I, ?>) route, action).asDownload();
    }

    /** For a file that waits on the disk, and is read from there. */
    @SuppressWarnings("unchecked") // On the wire it is the route's Binary.
    public <O> Endpoint<UploadedFile, O> addUpload(
            Route<Binary, O> route, int mostBytes, BiFunction<RequestContext, UploadedFile, O> action) {
        return add((Route<UploadedFile, O>) (Route<?, O>) route, action).streamingUpTo(mostBytes);
    }

    /** The first that {@link Authenticator#handles} a request identifies its caller. */
    public void addAuthenticator(Authenticator authenticator) {
        authenticators.add(authenticator);
    }

    public Authenticators authenticators() {
        return new Authenticators(List.copyOf(authenticators));
    }

    public List<Endpoint<?, ?>> all() {
        return List.copyOf(all);
    }
}
