package de.lokaltreu.api.backup;

import de.lokaltreu.api.wire.Text;

/** The token in the data folder, which only whoever sits at the server's PC can read. */
public record FolderProof(@Text(max = 200) String folderToken) {}
