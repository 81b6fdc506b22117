package de.lokaltreu.postgres;

/** The bundled PostgreSQL could not be started. Its data is untouched. */
public final class PostgresFailure extends Exception {
    private static final long serialVersionUID = 1L;

    /** The causes that call for different advice. */
    public enum Reason {
        OTHER_MAJOR_VERSION,
        DISK_FULL,
        UNSUPPORTED_SYSTEM,
        ROOT_NOT_DROPPED,
        OTHER
    }

    private final Reason reason;

    PostgresFailure(Reason reason, String detail) {
        super(detail);
        this.reason = reason;
    }

    /** Sorts a failure by what the system or PostgreSQL said. */
    static PostgresFailure from(String report) {
        String lastWords = report.strip()
                .lines()
                .filter(line -> line.matches(".*(FATAL|PANIC|error).*"))
                .reduce((earlier, later) -> later)
                .orElse(report.strip().replace('\n', ' '));
        return new PostgresFailure(report.contains("No space left") ? Reason.DISK_FULL : Reason.OTHER, lastWords);
    }

    public Reason reason() {
        return reason;
    }
}
