package de.lokaltreu.server.kernel.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One body or answer. It is in memory while it is small and the {@link Spool} has room, and otherwise in a file. */
final class SpoolBuffer extends OutputStream {

    /** Taken without asking, so that a claim never depends on what others are sending. */
    private static final int FREE_BYTES = 2048;

    private static final int MOST_IN_MEMORY = Spool.MEGABYTE;

    /** The JDK keeps, for each thread, a native buffer as large as the largest piece that it has moved. */
    private static final int PIECE_BYTES = 16 * 1024;

    private final Spool spool;
    private byte[] bytes;
    private @Nullable FileChannel file;
    private long size;
    private int memoryTaken;
    private int megabytesTaken;

    SpoolBuffer(Spool spool) {
        this(spool, new byte[0]);
    }

    /** Around bytes that are small, or in memory anyway. */
    SpoolBuffer(Spool spool, byte[] content) {
        this.spool = spool;
        this.bytes = content;
        this.size = content.length;
    }

    synchronized long size() {
        return size;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        write(ByteBuffer.wrap(source, offset, length));
    }

    synchronized void write(ByteBuffer source) {
        int length = source.remaining();
        try {
            if (file == null && tryGrowTo(size + length)) {
                source.get(bytes, (int) size, length);
            } else {
                while ((long) megabytesTaken * Spool.MEGABYTE < size + length) {
                    spool.takeMegabyteOfDisk();
                    megabytesTaken++;
                }
                append(file == null ? moveToFile() : file, source);
            }
            size += length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean tryGrowTo(long needed) {
        if (needed <= bytes.length) {
            return true;
        }
        int capacity = (int) Math.min(MOST_IN_MEMORY, Math.max(needed, 2L * bytes.length));
        int more = Math.max(0, capacity - FREE_BYTES - memoryTaken);
        if (needed > capacity || (more > 0 && !spool.tryTakeMemory(more))) {
            return false;
        }
        memoryTaken += more;
        bytes = Arrays.copyOf(bytes, capacity);
        return true;
    }

    private FileChannel moveToFile() throws IOException {
        FileChannel opened = spool.newFile();
        file = opened;
        append(opened, ByteBuffer.wrap(bytes, 0, (int) size));
        bytes = new byte[0];
        spool.giveBack(memoryTaken, 0);
        memoryTaken = 0;
        return opened;
    }

    private static void append(FileChannel target, ByteBuffer source) throws IOException {
        while (source.hasRemaining()) {
            int written = target.write(source.slice(source.position(), Math.min(PIECE_BYTES, source.remaining())));
            source.position(source.position() + written);
        }
    }

    /** Some of the bytes from this position on. */
    synchronized ByteBuffer pieceAt(long position) {
        int length = (int) Math.min(PIECE_BYTES, size - position);
        if (file == null) {
            return ByteBuffer.wrap(bytes, (int) position, length);
        }
        try {
            ByteBuffer piece = ByteBuffer.allocate(length);
            if (file.read(piece, position) < 0) {
                throw new EOFException("A spool file is shorter than what was written to it");
            }
            return piece.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    InputStream openStream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                return position < size()
                        ? Byte.toUnsignedInt(pieceAt(position++).get())
                        : -1;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                if (position >= size()) {
                    return -1;
                }
                ByteBuffer piece = pieceAt(position);
                int count = Math.min(length, piece.remaining());
                piece.get(target, offset, count);
                position += count;
                return count;
            }
        };
    }

    synchronized byte[] toByteArray() {
        ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(size));
        while (all.hasRemaining()) {
            all.put(pieceAt(all.position()));
        }
        return all.array();
    }

    /** Not {@code close}, which those who write to a stream call when they are done. */
    synchronized void release() {
        if (memoryTaken + megabytesTaken > 0) {
            spool.giveBack(memoryTaken, megabytesTaken);
            memoryTaken = 0;
            megabytesTaken = 0;
        }
        bytes = new byte[0];
        if (file != null) {
            try {
                file.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(SpoolBuffer.class).warn("A spool file could not be closed: {}", e.toString());
            }
        }
    }
}
