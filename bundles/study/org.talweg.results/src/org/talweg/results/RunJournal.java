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
 * Runs in a plain file that only grows, for a network disk on which SQLite's log and locks cannot be trusted. Each
 * record follows its length and CRC-32, so the file can be read while it is written, and after any crash, up to its
 * last whole record. The first record names the columns, and each of the others is a row of the table {@code runs}.
 * For one thread at a time.
 */
public final class RunJournal implements AutoCloseable {
    private static final int FRAME_BYTES = 2 * Integer.BYTES;
    /** Begins the record of names. A journal without one has {@link RunRows#FIRST_COLUMNS}. */
    private static final int NAMES = 'N';

    private static final int WHOLE = 'I';
    private static final int REAL = 'R';
    private static final int TEXT = 'T';
    private static final int BLOB = 'B';

    private final Path file;
    private final FileChannel channel;
    private boolean hasNames;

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

    /** Appends a run. It then survives a crash of this process. */
    public void add(RunRecord run) {
        try {
            if (!hasNames) {
                append(((char) NAMES + String.join(" ", RunRows.NAMES)).getBytes(StandardCharsets.UTF_8));
                hasNames = true;
            }
            append(encode(RunRows.values(run)));
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    private void append(byte[] content) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + content.length);
        record.putInt(content.length).putInt(checksum(content)).put(content).flip();
        while (record.hasRemaining()) {
            channel.write(record);
        }
    }

    /** Flushes the runs to the disk, so that they survive a crash of the machine. */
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
        try (Reader reader = new Reader(journal)) {
            int column = reader.columns.indexOf("position");
            for (Optional<Object[]> row = reader.nextRow(); row.isPresent(); row = reader.nextRow()) {
                positions.set(((Number) row.get()[column]).intValue());
            }
        } catch (IOException e) {
            throw FileAccess.failure("read", journal, e);
        }
        return positions;
    }

    /**
     * Makes the journals' runs the only ones in a results file. Of a run that is in several, the first is taken. The
     * file keeps its format, which is that of the journals, since one release wrote both.
     */
    public static void gather(List<Path> journals, Path results) {
        Database.requireResults(results, Database.MIGRATIONS);
        try (WriterLock lock = new WriterLock(results);
                Draft draft = Draft.emptyCopyOf(lock.target())) {
            Connection database = draft.connection();
            database.setAutoCommit(false);
            for (Path journal : journals) {
                copy(journal, draft);
            }
            database.commit();
            draft.install(List.of());
        } catch (IOException e) {
            throw FileAccess.failure("write", results, e);
        } catch (SQLException e) {
            throw Database.failure("write", results, e);
        } catch (IllegalArgumentException e) {
            throw Database.damaged(results, e);
        }
    }

    private static void copy(Path journal, Draft draft) throws SQLException {
        try (Reader reader = new Reader(journal)) {
            draft.addColumns(reader.columns);
            try (PreparedStatement insert =
                    draft.connection().prepareStatement("INSERT OR IGNORE " + RunRows.into(reader.columns))) {
                for (Optional<Object[]> row = reader.nextRow(); row.isPresent(); row = reader.nextRow()) {
                    Database.bind(insert, row.get()).execute();
                }
            }
        } catch (IOException e) {
            throw FileAccess.failure("read", journal, e);
        }
    }

    /** Reads a journal's column names, and then its rows. */
    private static final class Reader implements AutoCloseable {
        private final long fileSize;
        private final InputStream stream;
        private List<String> columns = RunRows.FIRST_COLUMNS;
        private Optional<byte[]> pending;

        Reader(Path journal) throws IOException {
            fileSize = Files.size(journal);
            stream = new BufferedInputStream(Files.newInputStream(journal));
            try {
                pending = nextRecord();
                if (pending.isPresent() && pending.get()[0] == NAMES) {
                    columns = List.of(new String(pending.get(), StandardCharsets.UTF_8)
                            .substring(1)
                            .split(" "));
                    pending = nextRecord();
                }
            } catch (IOException e) {
                close();
                throw e;
            }
        }

        Optional<Object[]> nextRow() throws IOException {
            if (pending.isEmpty()) {
                return Optional.empty();
            }
            Object[] row = decode(pending.get());
            pending = nextRecord();
            return Optional.of(row);
        }

        /** Empty at the end, and at a record that is cut short or has zeros where NFS has yet to write. */
        private Optional<byte[]> nextRecord() throws IOException {
            ByteBuffer frame = ByteBuffer.wrap(stream.readNBytes(FRAME_BYTES));
            int length = frame.remaining() < FRAME_BYTES ? 0 : frame.getInt();
            if (length <= 0 || length > fileSize) {
                return Optional.empty();
            }
            return Optional.of(stream.readNBytes(length))
                    .filter(content -> content.length == length && checksum(content) == frame.getInt());
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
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
