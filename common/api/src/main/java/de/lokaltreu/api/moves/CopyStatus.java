package de.lokaltreu.api.moves;

/** Without the emergency sheet, nobody can open a copy. */
public record CopyStatus(boolean sheetPrinted) {}
