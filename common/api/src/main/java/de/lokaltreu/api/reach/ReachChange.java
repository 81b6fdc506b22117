package de.lokaltreu.api.reach;

import de.lokaltreu.api.wire.Text;

/** The token is the one in the data folder: only whoever sits at the server's PC changes how it is reached. */
public record ReachChange(@Text(max = 200) String folderToken, ReachSettings settings) {}
