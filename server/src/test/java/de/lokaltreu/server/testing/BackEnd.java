package de.lokaltreu.server.testing;

/** Limits and live events have two back ends, and the same tests. */
public enum BackEnd {
    IN_PROCESS,
    REDIS;

    /** One for all tests of a JVM, since each database has names of its own there. */
    private static final class Shared {
        static final TestRedis REDIS = new TestRedis();

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(REDIS::close));
        }
    }

    public TestServer.Options on(TestServer.Options options) {
        return this == REDIS ? options.redis(Shared.REDIS) : options;
    }
}
