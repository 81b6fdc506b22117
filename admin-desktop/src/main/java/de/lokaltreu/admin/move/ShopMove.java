package de.lokaltreu.admin.move;

import de.lokaltreu.admin.local.CopyFolder;
import de.lokaltreu.api.moves.ArrivalCancellation;
import de.lokaltreu.api.moves.ArrivalRequest;
import de.lokaltreu.api.moves.ArrivalTicket;
import de.lokaltreu.api.moves.Departure;
import de.lokaltreu.api.moves.DepartureRequest;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.moves.MoveTotals;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.client.KnownServer;
import de.lokaltreu.desktop.client.Refused;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries a shop from one server to another. Wherever this is cut off, the old server either opens again or has let go
 * for good, and then everybody who asks there finishes the move. So the app has nothing to remember.
 */
public final class ShopMove {

    public enum Step {
        PACKING,
        SENDING,
        COMPARING
    }

    /** The old server may or may not have let go, and cannot be asked just now. */
    public static final class OutcomeUnknown extends RuntimeException {

        private static final long serialVersionUID = 1L;

        OutcomeUnknown(Exception cause) {
            super(cause);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(ShopMove.class);
    private static final Duration RENEW_EVERY = Departure.LEASE.dividedBy(8);
    private static final Duration FOR_A_STEP = Duration.ofSeconds(30);
    private static final Duration FOR_PACKING = Duration.ofMinutes(15);
    private static final int SLOWEST_BYTES_PER_SECOND = 40_000;

    private final ApiClient from;
    private final KnownServer to;
    private final Path workFolder;

    public ShopMove(ApiClient from, KnownServer to, Path workFolder) {
        this.from = from.withTimeout(FOR_A_STEP);
        this.to = to;
        this.workFolder = workFolder;
    }

    /** Returns once the old server has let go. Blocks, and an interrupt calls the move off. */
    @SuppressWarnings("FutureReturnValueIgnored") // The renewals end with their executor.
    public MovedTo run(ArrivalRequest arrival, String password, Consumer<Step> progress) throws IOException {
        ArrivalTicket ticket =
                ApiClient.anonymous(to).withTimeout(FOR_A_STEP).call(MoveRoutes.REQUEST_ARRIVAL, arrival);
        Path file = Files.write(workFolder.resolve("move" + CopyFolder.EXTENSION), new byte[0]);
        ScheduledExecutorService lease = Executors.newSingleThreadScheduledExecutor();
        try {
            UUID id = from.call(MoveRoutes.BEGIN, new DepartureRequest(password, ticket))
                    .id();
            lease.scheduleWithFixedDelay(
                    () -> renew(id), RENEW_EVERY.toMillis(), RENEW_EVERY.toMillis(), TimeUnit.MILLISECONDS);
            return carry(id, ticket, file, progress);
        } finally {
            lease.shutdownNow();
            Files.deleteIfExists(file);
        }
    }

    private MovedTo carry(UUID id, ArrivalTicket ticket, Path file, Consumer<Step> progress) throws IOException {
        boolean askedToLetGo = false;
        try {
            progress.accept(Step.PACKING);
            from.withTimeout(FOR_PACKING).download(MoveRoutes.FILE, id, file);
            progress.accept(Step.SENDING);
            Duration patience = FOR_A_STEP.multipliedBy(2).plusSeconds(Files.size(file) / SLOWEST_BYTES_PER_SECOND);
            MoveTotals overThere = ApiClient.withArrivalTicket(to, ticket.ticket())
                    .withTimeout(patience)
                    .upload(MoveRoutes.UPLOAD, file);
            progress.accept(Step.COMPARING);
            askedToLetGo = true;
            return from.callOn(MoveRoutes.RELEASE, id, overThere);
        } catch (IOException | RuntimeException failure) {
            // Or the requests that call it off would be interrupted too.
            boolean unused = Thread.interrupted();
            Optional<MovedTo> tooLate = callOff(id, ticket, askedToLetGo);
            if (tooLate.isEmpty()) {
                throw failure;
            }
            return tooLate.get();
        }
    }

    private void renew(UUID id) {
        try {
            from.withTimeout(RENEW_EVERY).callOn(MoveRoutes.RENEW_LEASE, id);
        } catch (ApiFailure failure) {
            LOG.debug("The lease was not renewed; if it runs out, the next step is refused", failure);
        }
    }

    /** Gives where the shop is, if the old server has let go after all. */
    private Optional<MovedTo> callOff(UUID id, ArrivalTicket ticket, boolean askedToLetGo) {
        try {
            from.callOn(MoveRoutes.CANCEL_DEPARTURE, id);
        } catch (ApiFailure failure) {
            if (failure instanceof Refused refusal && refusal.problem().movedTo() != null) {
                return Optional.of(refusal.problem().movedTo());
            }
            // Then the new server's rows may be the shop, and must stay.
            if (askedToLetGo && !failure.is(CoreError.NOT_FOUND)) {
                throw new OutcomeUnknown(failure);
            }
        }
        try {
            ApiClient.anonymous(to).call(MoveRoutes.CANCEL_ARRIVAL, new ArrivalCancellation(ticket.ticket()));
        } catch (ApiFailure failure) {
            LOG.info("The new server deletes what has arrived by itself: {}", failure.toString());
        }
        return Optional.empty();
    }
}
