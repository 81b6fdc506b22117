package de.lokaltreu.server.kernel.files;

import java.io.IOException;
import java.io.InputStream;

/** A file that may be larger than the heap, and can be read more than once. */
@FunctionalInterface
public interface UploadedFile {

    InputStream open() throws IOException;
}
