package de.lokaltreu.server.kernel.limits;

/** The kinds of request that take turns in a {@link Bulkhead} of their own. */
public enum Workload {
    /**
     * Checks a code that could be guessed. Each such request holds a guess of its address while it runs, so a crowd
     * must not run all at once.
     */
    CODE_CHECK,
    /** Hashes a password for a caller who is not signed in. */
    PASSWORD,
    /** Reads many rows. */
    REPORT,
    /** Needs much of the heap, as a picture or an import does. */
    LARGE,
    /** Takes in a whole tenant, which can last minutes. */
    ARRIVAL
}
