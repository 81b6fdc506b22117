package de.lokaltreu.server.platform.db;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One database transaction. Closing it without a commit rolls it back. */
public final class Transaction implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Transaction.class);

    private final DataSource pool;
    private final Settings settings;
    private @Nullable Connection connection;
    private @Nullable DSLContext sql;

    Transaction(DataSource pool, Settings settings) {
        this.pool = pool;
        this.settings = settings;
    }

    public DSLContext sql() {
        if (sql == null) {
            try {
                connection = pool.getConnection();
            } catch (SQLException e) {
                throw new DataAccessException("No database connection", e);
            }
            sql = DSL.using(connection, SQLDialect.POSTGRES, settings);
        }
        return sql;
    }

    public void commit() {
        if (connection != null) {
            try {
                connection.commit();
            } catch (SQLException e) {
                throw new DataAccessException("The commit failed", e);
            }
        }
    }

    @Override
    public void close() {
        if (connection != null) {
            try {
                // The pool rolls back whatever is uncommitted.
                connection.close();
            } catch (SQLException e) {
                LOG.debug("A broken connection was dropped", e);
            }
        }
    }
}
