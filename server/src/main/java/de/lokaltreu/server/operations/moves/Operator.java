package de.lokaltreu.server.operations.moves;

import java.util.Optional;

/**
 * Who runs a server for others, and how large a shop may move in.
 *
 * @param name with the postal address, as owners and their customers get to read it
 * @param largestMoveMegabytes of the file
 */
public record Operator(Optional<String> name, int largestMoveMegabytes) {

    public static final Operator UNNAMED = new Operator(Optional.empty(), 500);

    /** A real shop's file unpacks to about seven times its size. */
    private static final int MOST_EXPANSION = 12;

    int mostFileBytes() {
        return largestMoveMegabytes * 1024 * 1024;
    }

    long mostUnpackedBytes() {
        return (long) mostFileBytes() * MOST_EXPANSION;
    }
}
