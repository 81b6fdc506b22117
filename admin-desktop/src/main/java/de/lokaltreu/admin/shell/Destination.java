package de.lokaltreu.admin.shell;

/** A screen to open, and whether it begins its main action without a further click. */
public record Destination(String screen, boolean startAtOnce) {
    public static final Destination HOME = new Destination("", false);
}
