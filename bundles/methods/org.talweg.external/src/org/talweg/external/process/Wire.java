package org.talweg.external.process;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;

/** The framing of the protocol: lines of UTF-8, and doubles of 8 bytes with the least significant first. */
public final class Wire {
    private static final int LONGEST_LINE = 1 << 16;
    private static final int NUMBERS_AT_ONCE = 8192;

    private final InputStream in;
    private final OutputStream out;
    private final byte[] bytes = new byte[NUMBERS_AT_ONCE * Double.BYTES];
    private final DoubleBuffer numbers =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    private final double[] single = new double[1];

    Wire(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** Writes a line. */
    public Wire send(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Writes numbers. */
    public Wire send(double... vector) throws IOException {
        for (int from = 0; from < vector.length; from += NUMBERS_AT_ONCE) {
            int count = Math.min(NUMBERS_AT_ONCE, vector.length - from);
            numbers.put(0, vector, from, count);
            out.write(bytes, 0, count * Double.BYTES);
        }
        return this;
    }

    /** Sends off what has been written, and reads the line of the next message. */
    public Message receive() throws IOException {
        out.flush();
        return Message.parse(readLine());
    }

    /** Reads one number. */
    public double number() throws IOException {
        fill(single);
        return single[0];
    }

    /** Reads as many numbers as the vector has. */
    public void fill(double[] vector) throws IOException {
        for (int from = 0; from < vector.length; from += NUMBERS_AT_ONCE) {
            int count = Math.min(NUMBERS_AT_ONCE, vector.length - from);
            if (in.readNBytes(bytes, 0, count * Double.BYTES) < count * Double.BYTES) {
                throw new EOFException();
            }
            numbers.get(0, vector, from, count);
        }
    }

    String readLine() throws IOException {
        for (int length = 0; length < LONGEST_LINE; length++) {
            int next = in.read();
            if (next < 0 && length == 0) {
                throw new EOFException();
            }
            if (next < 0 || next == '\n') {
                return new String(bytes, 0, length, StandardCharsets.UTF_8);
            }
            bytes[length] = (byte) next;
        }
        throw new ProtocolException("sent " + LONGEST_LINE + " bytes with no end of line");
    }
}
