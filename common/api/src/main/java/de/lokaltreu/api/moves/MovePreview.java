package de.lokaltreu.api.moves;

/**
 * What would move.
 *
 * @param schemaVersion of the server that it would leave
 */
public record MovePreview(MoveTotals totals, int schemaVersion) {}
