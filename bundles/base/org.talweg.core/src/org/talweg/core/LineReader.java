package org.talweg.core;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The lines of a user's text file, however it was saved: gzipped or not, in UTF-8, 16 or 32, with or without a
 * byte-order mark, with any line ends. Bytes of another code page read as U+FFFD.
 */
public final class LineReader implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 20;
    private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};
    private static final long MOST_CHARACTERS = (long) InputFile.LARGEST_MEBIBYTES << 20;
    private static final int TAR_HEADER = 512;
    private static final int TAR_MAGIC = 257;

    private final Path file;
    private final InputStream bytes;
    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private int number;
    private long characters;
    private boolean afterReturn;

    /**
     * Opens the file.
     *
     * @throws InputException here and in the other methods, if it cannot be read
     */
    public LineReader(Path file) {
        this.file = file;
        try {
            bytes = open(file);
            text = new InputStreamReader(
                    bytes,
                    Encodings.shownBy(peek(bytes, Encodings.BYTES_SAMPLED)).orElse(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static InputStream open(Path file) throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        try {
            InputStream plain =
                    Arrays.equals(peek(raw, 2), GZIP_MAGIC) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw;
            if (isArchive(plain)) {
                raw.close();
                throw new InputException(file + " is an archive; unpack it, and give the file that it holds");
            }
            return plain;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Collections of matrices and problems are handed out as tar or zip files. */
    private static boolean isArchive(InputStream stream) throws IOException {
        String head = new String(peek(stream, TAR_HEADER), StandardCharsets.ISO_8859_1);
        return head.startsWith("PK\3\4") || head.startsWith("ustar", TAR_MAGIC) && head.contains("\0");
    }

    private static byte[] peek(InputStream stream, int count) throws IOException {
        stream.mark(count);
        byte[] head = stream.readNBytes(count);
        stream.reset();
        return head;
    }

    /** The next line, without its end; nothing after the last. A no-break space reads as a space. */
    public Optional<String> next() {
        StringBuilder line = new StringBuilder();
        for (int taken = 0; position < limit || fill(); taken++) {
            if (taken > LONGEST_LINE + 1) {
                number++;
                throw error("the line has more than " + LONGEST_LINE + " characters; is this a text file?");
            }
            char c = buffer[position++];
            boolean skipped = c == '\n' && afterReturn || c == '\uFEFF' || c == '\u001A';
            afterReturn = c == '\r';
            if (skipped) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                number++;
                return Optional.of(line.toString());
            }
            line.append(c == '\u00A0' ? ' ' : c);
        }
        if (line.isEmpty()) {
            return Optional.empty();
        }
        number++;
        return Optional.of(line.toString());
    }

    /** The number of the line last read, from 1. */
    public int number() {
        return number;
    }

    /** A complaint about the line last read. */
    public InputException error(String message) {
        return new InputException(file + ", line " + Math.max(1, number) + ": " + message);
    }

    private boolean fill() {
        try {
            position = 0;
            limit = text.read(buffer);
            characters += limit;
            if (characters > MOST_CHARACTERS) {
                throw error("unpacked, the text is larger than " + (MOST_CHARACTERS >> 30) + " GiB");
            }
            return limit > 0;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException fault) {
        return fault instanceof EOFException || fault instanceof ZipException
                ? new InputException("cannot read " + file + ": its compressed data is damaged or cut short")
                : FileAccess.failure("read", file, fault);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
