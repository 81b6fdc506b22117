package de.lokaltreu.server.platform.work;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Does chores soon after the commit, each kind on a thread of its own. They live in memory alone, so whatever must not be
 * lost has a job as well.
 */
public final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);

    private record Worker(Consumer<UUID> action, ExecutorService thread, Set<UUID> waiting) {}

    private final Map<Chore, Worker> workers = new ConcurrentHashMap<>();

    public void assign(Chore chore, Consumer<UUID> action) {
        workers.put(
                chore,
                new Worker(
                        action,
                        Executors.newSingleThreadExecutor(task -> {
                            var thread = new Thread(task, chore.name());
                            thread.setDaemon(true);
                            return thread;
                        }),
                        ConcurrentHashMap.newKeySet()));
    }

    /** A chore that is already waiting for this tenant is not queued again. */
    public synchronized void wake(Chore chore, UUID tenantId) {
        Worker worker = workers.get(chore);
        if (worker != null && worker.waiting().add(tenantId)) {
            worker.thread().execute(() -> {
                worker.waiting().remove(tenantId);
                try {
                    worker.action().accept(tenantId);
                } catch (RuntimeException e) {
                    LOG.warn("The chore {} failed for tenant {}: {}", chore.name(), tenantId, e.toString());
                }
            });
        }
    }

    /** Returns once the chores that were queued before are done. */
    public void finish() {
        workers.values()
                .forEach(worker ->
                        CompletableFuture.runAsync(() -> {}, worker.thread()).join());
    }

    @Override
    public synchronized void close() {
        workers.values().forEach(worker -> worker.thread().shutdownNow());
        workers.clear();
    }
}
