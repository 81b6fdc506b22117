package de.lokaltreu.desktop.client;

import de.lokaltreu.api.catalog.ApiCatalog;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.api.wire.ErrorCode;
import de.lokaltreu.api.wire.Problem;
import java.util.Locale;

/** The server answered with a problem. */
public final class Refused extends ApiFailure {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Refused(Problem problem) {
        super(problem.status() + " " + problem.errorCode() + " (" + problem.correlationId() + ")", null);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }

    /** A code that only a newer server knows counts as an internal error. */
    public ErrorCode code() {
        return ApiCatalog.errorCode(problem.errorCode()).orElse(CoreError.INTERNAL_ERROR);
    }

    /** Whether it judges the request itself. Otherwise the server did not get as far, or could not finish. */
    boolean isFinal() {
        return problem.status() < 500 && !is(CoreError.RATE_LIMITED) && !is(CoreError.CLOCK_SKEW);
    }

    @Override
    public boolean is(ErrorCode code) {
        return code() == code;
    }

    @Override
    public String sentence(Locale locale) {
        return problem.expected() == null
                ? code().sentence(locale)
                : problem.expected().in(locale);
    }
}
