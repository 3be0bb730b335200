package dev.fireside.formats.samples;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;

/** Chunks set aside in a temporary file, which leaves nothing behind even if the process is killed. */
final class Run implements Closeable {
    private final FileChannel file;
    private final int count;

    Run(List<Chunk> chunks) throws IOException {
        count = chunks.size();
        file = FileChannel.open(
                Files.createTempFile("fireside-", ".run"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
            for (Chunk chunk : chunks) {
                out.writeInt(chunk.day());
                out.writeUTF(chunk.key());
                out.writeLong(chunk.firstMs());
                out.writeLong(chunk.lastMs());
                out.writeInt(chunk.size());
                out.writeInt(chunk.good());
                out.writeInt(chunk.data().length);
                out.write(chunk.data());
            }
            out.flush();
        } catch (IOException fault) {
            file.close();
            throw fault;
        }
    }

    Iterator<Chunk> chunks() throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
        return new Iterator<>() {
            private int left = count;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Chunk next() {
                left--;
                try {
                    return new Chunk(
                            in.readInt(),
                            in.readUTF(),
                            in.readLong(),
                            in.readLong(),
                            in.readInt(),
                            in.readInt(),
                            in.readNBytes(in.readInt()));
                } catch (IOException fault) {
                    throw new UncheckedIOException(fault);
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
