package de.lokaltreu.admin.shell;

/** @param startAtOnce whether the screen begins its main action without a further click */
public record Destination(String screen, boolean startAtOnce) {
    public static final Destination HOME = new Destination("", false);
}
