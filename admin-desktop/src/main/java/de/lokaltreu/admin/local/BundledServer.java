package de.lokaltreu.admin.local;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.api.local.KnownProcess;
import de.lokaltreu.api.local.RunningServer;
import de.lokaltreu.api.local.ServerStop;
import de.lokaltreu.api.status.StatusRoutes;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.ApiFailure;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The server on this PC, a process of its own that outlives the app. All of this blocks. */
public final class BundledServer {
    private static final Duration START_PATIENCE = Duration.ofMinutes(3);

    private static final Duration DYING = Duration.ofSeconds(2);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    private final DataFolder data;
    private final ServerLaunchCommand command;
    private final ServerOutput output;
    private volatile @Nullable Process started;

    public BundledServer(DataFolder data, ServerLaunchCommand command) {
        this.data = data;
        this.command = command;
        this.output = ServerOutput.in(data);
    }

    /** Its address, once it is ready. */
    public synchronized URI ensureRunning(MessageBundle messages) throws InterruptedException {
        Optional<URI> address = readyAddress();
        if (address.isEmpty() && !isComing()) {
            started = launch(messages);
        }
        long deadline = System.nanoTime() + START_PATIENCE.toNanos();
        while (address.isEmpty()) {
            if (!isComing()) {
                // A server that somebody else started at the same moment may be why ours gave up.
                return readyAddress().orElseThrow(() -> new UserFacingException(lastWords(messages)));
            }
            if (System.nanoTime() - deadline > 0) {
                throw new UserFacingException(messages.get("server.slow"));
            }
            Thread.sleep(LOOK_AGAIN.toMillis());
            address = readyAddress();
        }
        return address.get();
    }

    public void stop(MessageBundle messages) throws InterruptedException {
        Optional<ProcessHandle> process = process().or(this::ownChild);
        try {
            if (!(process.isPresent()
                    ? ServerStop.ask(data, process.get())
                    : readyAddress().isEmpty())) {
                throw new UserFacingException(messages.get("server.unstoppable"));
            }
        } catch (IOException e) {
            throw new UserFacingException(messages.get("start.folderUnusable", data.path()));
        }
    }

    /** For a server that is stopped. The passphrase goes by the environment, which other users cannot read. */
    public void restore(Path backup, String passphrase, IntConsumer progress, MessageBundle messages)
            throws IOException, InterruptedException {
        ProcessBuilder builder = prepare(command.restoring(backup, data), messages);
        builder.environment().put("LOKALTREU_BACKUP_PASSPHRASE", passphrase);
        RestoreProcess.follow(start(builder, messages), progress, messages);
    }

    /** Whether it has died rather than been stopped, which shows in the file that it had no time to remove. */
    public boolean hasCrashed() throws InterruptedException {
        Optional<ProcessHandle> process = process();
        return (process.isEmpty() || exits(process.get(), DYING))
                && data.runningServer().isPresent();
    }

    private boolean isComing() {
        return ownChild().isPresent() || process().isPresent();
    }

    /** Known even while it is starting and has not yet announced itself. */
    private Optional<ProcessHandle> ownChild() {
        return Optional.ofNullable(started).filter(Process::isAlive).map(Process::toHandle);
    }

    private Optional<URI> readyAddress() {
        return data.runningServer()
                .filter(server -> ProcessHandle.of(server.pid()).isPresent())
                .map(RunningServer::url)
                .filter(BundledServer::isReady);
    }

    /** Empty when the pid has since gone to another program, which must not be signalled. */
    private Optional<ProcessHandle> process() {
        return data.runningServer()
                .flatMap(server -> KnownProcess.find(server.pid(), server.startedAt()))
                .filter(process -> !process.equals(ProcessHandle.current()));
    }

    private Process launch(MessageBundle messages) {
        try {
            return start(
                    command.withClassArchive(
                            prepare(command.serving(data), messages).redirectOutput(output.begin()), data),
                    messages);
        } catch (IOException e) {
            throw new UserFacingException(messages.get("start.folderUnusable", data.path()));
        }
    }

    private ProcessBuilder prepare(List<String> line, MessageBundle messages) {
        if (command.program().isEmpty()) {
            throw new UserFacingException(messages.get("server.missing"));
        }
        ProcessBuilder builder = ChildProcesses.prepare(ServerLaunchCommand.detached(line));
        builder.environment().put("LOKALTREU_LANGUAGE", messages.locale().getLanguage());
        return builder;
    }

    private static Process start(ProcessBuilder builder, MessageBundle messages) {
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new UserFacingException(messages.get("server.unstartable", String.valueOf(e.getMessage())));
        }
    }

    private String lastWords(MessageBundle messages) {
        return output.lastLine().orElseGet(() -> messages.get("server.silent"));
    }

    private static boolean isReady(URI address) {
        try {
            ApiClient.anonymous(address).call(StatusRoutes.READY);
            return true;
        } catch (ApiFailure notYet) {
            return false;
        }
    }

    private static boolean exits(ProcessHandle process, Duration patience) throws InterruptedException {
        try {
            process.onExit().get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException stillThere) {
            return false;
        }
    }
}
