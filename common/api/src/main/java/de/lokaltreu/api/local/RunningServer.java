package de.lokaltreu.api.local;

import java.net.URI;
import java.time.Instant;

/**
 * The server that runs on a data folder, written once it is ready.
 *
 * @param url where programs on the same machine reach it
 * @param startedAt the start of the process, which tells it from a later one with the same pid
 */
public record RunningServer(URI url, long pid, Instant startedAt) {}
