package de.lokaltreu.server.platform.audit;

/** The number and hash of the last seal so far. */
record ChainEnd(long batch, String hash) {
    static final ChainEnd START = new ChainEnd(0, "");
}
