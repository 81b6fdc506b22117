package de.lokaltreu.server.kernel.errors;

import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Expectation;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.MovedTo;
import de.lokaltreu.api.wire.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request that the server turns down. Throwing it rolls the transaction back. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final @Nullable String field;
    private final @Nullable Duration retryAfter;

    private boolean routine;
    private transient @Nullable List<FileNote> faults;
    private transient @Nullable MovedTo movedTo;
    private transient Problem.@Nullable Expected expected;

    private Refusal(ErrorCode code, @Nullable String detail, @Nullable String field, @Nullable Duration retryAfter) {
        super(detail, null, false, false);
        this.code = code;
        this.field = field;
        this.retryAfter = retryAfter;
    }

    public static Refusal of(ErrorCode code) {
        return new Refusal(code, null, null, null);
    }

    /** The detail is English, for whoever writes a client. */
    public static Refusal of(ErrorCode code, String detail) {
        return new Refusal(code, detail, null, null);
    }

    /** For a rule that only a program can break. */
    public static Refusal invalid(String field, String fault) {
        return new Refusal(CoreError.INVALID_REQUEST, field + " " + fault, field, null).expecting(Expectation.OTHER);
    }

    public static Refusal invalid(String field, Expectation expectation, Object... limits) {
        return new Refusal(CoreError.INVALID_REQUEST, expectation.sentence(Locale.ENGLISH, field, limits), field, null)
                .expecting(expectation, limits);
    }

    /** Keeps the detail for programs, and gives people a sentence of their own. */
    public Refusal expecting(Expectation expectation, Object... limits) {
        expected = Problem.Expected.of(expectation, String.valueOf(field), limits);
        return this;
    }

    public Problem.@Nullable Expected expected() {
        return expected;
    }

    public static Refusal retryAfter(ErrorCode code, Duration wait) {
        return new Refusal(code, null, null, wait);
    }

    public static Refusal withFaults(ErrorCode code, List<FileNote> faults) {
        var refusal = of(
                code,
                faults.stream().map(fault -> fault.sentence(Locale.ENGLISH)).collect(Collectors.joining(" ")));
        refusal.faults = List.copyOf(faults);
        return refusal;
    }

    public static Refusal moved(MovedTo destination) {
        var refusal = of(CoreError.TENANT_MOVED).asRoutine();
        refusal.movedTo = destination;
        return refusal;
    }

    public static Refusal notFound() {
        return of(CoreError.NOT_FOUND);
    }

    /** Marks one that honest clients meet in their normal course and act upon, such as a token that has expired. */
    public Refusal asRoutine() {
        routine = true;
        return this;
    }

    public boolean isRoutine() {
        return routine;
    }

    public ErrorCode code() {
        return code;
    }

    public @Nullable MovedTo movedTo() {
        return movedTo;
    }

    public @Nullable String field() {
        return field;
    }

    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    public @Nullable List<FileNote> faults() {
        return faults;
    }
}
