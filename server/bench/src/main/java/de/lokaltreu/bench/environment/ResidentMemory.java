package de.lokaltreu.bench.environment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much of a process is in memory. */
public final class ResidentMemory {
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    private static final Pattern PROPORTIONAL = Pattern.compile("(?m)^Pss:\\s*(\\d+) kB");

    private ResidentMemory() {}

    public static boolean knowsProportionalSize() {
        return Files.exists(Path.of("/proc/self/smaps_rollup"));
    }

    /** Their proportional set sizes together, in which a page that several processes share counts once. */
    public static double proportionalMegabytesOf(List<ProcessHandle> processes) throws IOException {
        long kilobytes = 0;
        for (ProcessHandle process : processes) {
            Matcher line = PROPORTIONAL.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/smaps_rollup")));
            kilobytes += line.find() ? Long.parseLong(line.group(1)) : 0;
        }
        return kilobytes / 1024.0;
    }

    public static double megabytesOf(BenchEnvironment environment, Process process) throws Exception {
        Path status = Path.of("/proc/" + process.pid() + "/status");
        Matcher line = RESIDENT.matcher(Files.exists(status) ? Files.readString(status) : "");
        String kilobytes = line.find()
                ? line.group(1)
                : environment.run(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())));
        return Long.parseLong(kilobytes.strip()) / 1024.0;
    }
}
