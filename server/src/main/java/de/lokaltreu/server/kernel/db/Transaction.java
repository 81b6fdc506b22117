package de.lokaltreu.server.kernel.db;

import de.lokaltreu.server.kernel.db.batch.BatchedStatement;
import de.lokaltreu.server.kernel.db.batch.StatementBatch;
import de.lokaltreu.server.kernel.db.batch.StatementQueue;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jooq.ConnectionProvider;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One database transaction. Closing it without a commit rolls it back.
 *
 * <p>Its first message to the database takes on the role that row-level security binds. If that fails, nothing else runs.
 */
public final class Transaction implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Transaction.class);
    private static final BatchedStatement<Record> COMMIT = BatchedStatement.command(DSL.query("COMMIT"));

    private final RequestConnectionPool pool;
    private final List<BatchedStatement<Record>> opening;
    private final Settings settings;
    private final StatementQueue queue = new StatementQueue(this::send);
    private @Nullable Connection connection;
    private @Nullable DSLContext sql;

    Transaction(RequestConnectionPool pool, Settings settings) {
        this(pool, pool.opening(), settings);
    }

    Transaction(RequestConnectionPool pool, List<BatchedStatement<Record>> opening, Settings settings) {
        this.pool = pool;
        this.opening = opening;
        this.settings = settings;
    }

    public DSLContext sql() {
        if (sql == null) {
            sql = DSL.using(
                    new ConnectionProvider() {
                        @Override
                        public Connection acquire() {
                            if (!queue.isEmpty() || !isOpen()) {
                                queue.flush();
                            }
                            return connection();
                        }

                        @Override
                        public void release(Connection kept) {}
                    },
                    SQLDialect.POSTGRES,
                    settings);
        }
        return sql;
    }

    public StatementQueue queue() {
        return queue;
    }

    private void send(StatementBatch batch) {
        try {
            if (isOpen()) {
                batch.send(connection());
            } else {
                beginWith(batch);
            }
        } catch (SQLException e) {
            throw new DataAccessException(String.valueOf(e.getMessage()), e);
        }
    }

    /** By the database's own word, since the role is gone after a commit or rollback, whoever sent it. */
    private boolean isOpen() {
        try {
            return connection != null
                    && connection.unwrap(BaseConnection.class).getTransactionState() != TransactionState.IDLE;
        } catch (SQLException e) {
            throw new DataAccessException("The connection is lost", e);
        }
    }

    /** The driver's own BEGIN gets an answer of its own, which costs nearly as much as a round trip. */
    private void beginWith(StatementBatch batch) throws SQLException {
        Connection fresh = connection();
        batch.startWith(opening);
        fresh.setAutoCommit(true);
        try {
            batch.send(fresh);
        } finally {
            if (!fresh.isClosed()) {
                fresh.setAutoCommit(false);
            }
        }
    }

    private Connection connection() {
        if (connection == null) {
            connection = pool.take();
        }
        return connection;
    }

    public void commit() {
        if (!queue.isEmpty()) {
            queue.flushWith(COMMIT);
        }
        if (connection != null) {
            try {
                // After the above, the driver has nothing left to send.
                connection.commit();
            } catch (SQLException e) {
                throw new DataAccessException("The commit failed", e);
            }
        }
    }

    @Override
    public void close() {
        if (connection != null) {
            try (Connection returned = connection) {
                // Sends nothing after a commit.
                returned.rollback();
            } catch (SQLException e) {
                LOG.debug("A broken connection was dropped", e);
            }
        }
    }
}
