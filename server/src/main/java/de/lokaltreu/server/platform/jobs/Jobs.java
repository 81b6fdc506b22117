package de.lokaltreu.server.platform.jobs;

import static de.lokaltreu.server.schema.Tables.SCHEDULED_TASKS;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import de.lokaltreu.server.platform.db.Database;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the jobs on db-scheduler, whose table makes each run happen once, however many servers share it. */
public final class Jobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final Duration POLL = Duration.ofSeconds(5);
    private static final Duration RETRY_WITHIN = Duration.ofMinutes(10);

    private final Database database;
    private final Clock clock;
    private final List<Job> all;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "jobs-timer"));
    private @Nullable Scheduler scheduler;

    public Jobs(Database database, Clock clock, List<Job> all) {
        this.database = database;
        this.clock = clock;
        this.all = all;
    }

    public List<Job> all() {
        return all;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures and ends with its executor.
    public void start() {
        if (all.isEmpty()) {
            return;
        }
        pullBackFromTheFuture();
        scheduler = Scheduler.create(database.forScheduler())
                .startTasks(all.stream().map(Jobs::task).toList())
                .clock(clock::instant)
                .threads(2)
                .pollingInterval(POLL)
                .heartbeatInterval(Duration.ofSeconds(30))
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
        scheduler.start();
        timer.scheduleWithFixedDelay(this::pullBackFromTheFuture, 1, 1, TimeUnit.MINUTES);
    }

    private static RecurringTask<Void> task(Job job) {
        Duration retry = Collections.min(List.of(job.every(), RETRY_WITHIN));
        return Tasks.recurring(job.name(), FixedDelay.of(job.every()))
                .onFailure((failed, execution) ->
                        execution.reschedule(failed, failed.getTimeDone().plus(retry)))
                .execute((instance, context) -> job.action().run());
    }

    /** After the clock was set back, a job would otherwise wait until it has caught up. */
    private void pullBackFromTheFuture() {
        Instant now = clock.instant();
        try {
            for (Job job : all) {
                database.asOwner()
                        .update(SCHEDULED_TASKS)
                        .set(SCHEDULED_TASKS.EXECUTION_TIME, now)
                        .set(SCHEDULED_TASKS.PICKED, false)
                        .set(SCHEDULED_TASKS.VERSION, SCHEDULED_TASKS.VERSION.plus(1))
                        .where(
                                SCHEDULED_TASKS.TASK_NAME.eq(job.name()),
                                SCHEDULED_TASKS.EXECUTION_TIME.gt(
                                        now.plus(job.every()).plusSeconds(60)))
                        .execute();
            }
        } catch (DataAccessException e) {
            LOG.debug("The jobs' times could not be checked", e);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        if (scheduler != null) {
            scheduler.stop();
            scheduler = null;
        }
    }
}
