package de.lokaltreu.server.platform.area;

import de.lokaltreu.server.kernel.transactions.AfterCommitTask;
import java.util.UUID;
import java.util.function.Consumer;

/** What an area does, for one tenant, when a commit has called for its task. */
public record TaskWorker(AfterCommitTask task, Consumer<UUID> action) {}
