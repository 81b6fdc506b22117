package de.lokaltreu.admin.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The owner's files. A choice is empty when the dialog is cancelled.
 *
 * @param target asks where to save, given a name with its extension
 * @param viewer opens a file in its usual program; may block
 */
public record FileAccess(
        Supplier<Optional<Path>> picture,
        Supplier<List<Path>> documents,
        Function<String, Optional<Path>> target,
        Supplier<Optional<Path>> folder,
        Consumer<Path> viewer) {}
