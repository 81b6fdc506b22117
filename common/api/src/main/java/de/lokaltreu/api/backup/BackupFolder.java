package de.lokaltreu.api.backup;

import de.lokaltreu.api.wire.Text;

/** An absolute path on the server's PC. The files go into a folder of their own below it. */
public record BackupFolder(
        @Text(max = 200) String folderToken,
        @Text(max = 1000) String path) {}
