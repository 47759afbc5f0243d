package org.talweg.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;

/**
 * Runs in a plain file that only grows, for a network disk on which SQLite's log and locks cannot be trusted. A record
 * is a row of the table {@code runs} behind its length and CRC-32, so the file can be read while it is written, and
 * after any crash, up to its last whole record. For one thread at a time.
 */
public final class RunJournal implements AutoCloseable {
    private static final int FRAME_BYTES = 2 * Integer.BYTES;
    private static final int WHOLE = 'I';
    private static final int REAL = 'R';
    private static final int TEXT = 'T';
    private static final int BLOB = 'B';

    private final Path file;
    private final FileChannel channel;

    private interface RowAction<E extends Exception> {
        void accept(Object[] row) throws E;
    }

    /**
     * Begins a new file.
     *
     * @throws InputException here and in every method, if a file cannot be used
     */
    public RunJournal(Path file) {
        this.file = file;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    /** Appends a run, which then outlasts this process. */
    public void add(RunRecord run) {
        try {
            byte[] row = encode(RunRows.values(run));
            ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + row.length);
            record.putInt(row.length).putInt(checksum(row)).put(row).flip();
            while (record.hasRemaining()) {
                channel.write(record);
            }
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    /** Makes the runs so far outlast this machine. */
    public void force() {
        try {
            channel.force(false);
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    /** The positions of the runs in a journal. */
    public static BitSet positions(Path journal) {
        BitSet positions = new BitSet();
        RunJournal.<RuntimeException>read(journal, row -> positions.set(((Number) row[0]).intValue()));
        return positions;
    }

    /** Makes the journals' runs the only ones in a results file. Of a run that is in several, the first is taken. */
    public static void gather(List<Path> journals, Path results) {
        Header header;
        try (StoredRuns runs = new StoredRuns(results)) {
            header = runs.header();
        }
        try (WriterLock lock = new WriterLock(results);
                Draft draft = new Draft(lock.target(), header)) {
            Connection database = draft.connection();
            database.setAutoCommit(false);
            try (PreparedStatement insert =
                    database.prepareStatement(RunRows.INSERT.replace("INSERT", "INSERT OR IGNORE"))) {
                for (Path journal : journals) {
                    RunJournal.<SQLException>read(
                            journal, row -> Database.bind(insert, row).execute());
                }
            }
            database.commit();
            draft.install(false);
        } catch (IOException e) {
            throw FileAccess.failure("write", results, e);
        } catch (SQLException e) {
            throw Database.failure("write", results, e);
        }
    }

    private static <E extends Exception> void read(Path journal, RowAction<E> action) throws E {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(journal))) {
            long size = Files.size(journal);
            for (Optional<byte[]> row = next(stream, size); row.isPresent(); row = next(stream, size)) {
                action.accept(decode(row.get()));
            }
        } catch (IOException e) {
            throw FileAccess.failure("read", journal, e);
        }
    }

    /** Nothing at the end, and at a record that is cut short, or has zeros where NFS has yet to write. */
    private static Optional<byte[]> next(InputStream stream, long fileSize) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(stream.readNBytes(FRAME_BYTES));
        int length = frame.remaining() < FRAME_BYTES ? 0 : frame.getInt();
        if (length <= 0 || length > fileSize) {
            return Optional.empty();
        }
        return Optional.of(stream.readNBytes(length))
                .filter(row -> row.length == length && checksum(row) == frame.getInt());
    }

    private static byte[] encode(Object[] row) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Object value : row) {
            if (value instanceof Double real) {
                out.write(REAL);
                out.writeDouble(real);
            } else if (value instanceof Number || value instanceof Boolean) {
                out.write(WHOLE);
                out.writeLong(value instanceof Number whole ? whole.longValue() : (Boolean) value ? 1 : 0);
            } else {
                byte[] content = value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) value;
                out.write(value instanceof String ? TEXT : BLOB);
                out.writeInt(content.length);
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static Object[] decode(byte[] record) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(record));
        List<Object> row = new ArrayList<>();
        for (int kind = in.read(); kind >= 0; kind = in.read()) {
            switch (kind) {
                case REAL -> row.add(in.readDouble());
                case WHOLE -> row.add(in.readLong());
                case TEXT -> row.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
                case BLOB -> row.add(in.readNBytes(in.readInt()));
                default -> throw new IOException("it needs a newer Talweg");
            }
        }
        return row.toArray();
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
