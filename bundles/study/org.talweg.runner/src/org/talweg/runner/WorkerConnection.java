package org.talweg.runner;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.talweg.catalog.Spec;
import org.talweg.core.run.Count;
import org.talweg.core.run.Counts;
import org.talweg.core.run.Outcome;
import org.talweg.core.run.Reason;
import org.talweg.core.run.Sample;
import org.talweg.experiment.DescriptionCodec;
import org.talweg.experiment.RunDescription;
import org.talweg.results.Blobs;
import org.talweg.results.RunRecord;

/**
 * One slot's connection between the runner and a worker. Both ends are of one build, so the format has no version.
 * The runner sends a task; the worker answers with any number of signals, and last with the outcome.
 */
final class WorkerConnection implements Closeable {
    private final DataInputStream in;
    private final DataOutputStream out;

    /** What a worker says. */
    enum Signal {
        /** The run needs so many bytes, and waits to be admitted. */
        MEMORY,
        /** The run is alive, and the referee's clock is running. */
        HEARTBEAT,
        /** The outcome follows. */
        ENDED
    }

    WorkerConnection(SocketChannel channel) {
        this(Channels.newInputStream(channel), Channels.newOutputStream(channel));
    }

    private WorkerConnection(InputStream incoming, OutputStream outgoing) {
        in = new DataInputStream(new BufferedInputStream(incoming));
        out = new DataOutputStream(new BufferedOutputStream(outgoing));
    }

    void sendText(String text) throws IOException {
        writeText(text);
        out.flush();
    }

    String receiveText() throws IOException {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    void sendNumber(double number) throws IOException {
        out.writeDouble(number);
        out.flush();
    }

    double receiveNumber() throws IOException {
        return in.readDouble();
    }

    void send(Signal signal) throws IOException {
        out.write(signal.ordinal());
        out.flush();
    }

    Signal receiveSignal() throws IOException {
        return Signal.values()[in.readByte()];
    }

    void sendRequest(Task task) throws IOException {
        writeText(task.identity().description().json());
        writeText(task.identity().problem());
        sendText(task.request().problem().spec().toString());
    }

    /** The task, without its position and the solver's label, which only the runner needs. */
    Task receiveRequest() throws IOException {
        RunDescription description = new DescriptionCodec()
                .decode(receiveText())
                .orElseThrow(() -> new IOException("a run's description cannot be read"));
        String problemLabel = receiveText();
        return Task.of(0, description.toRequest("", problemLabel, Spec.parse(receiveText())));
    }

    void sendOutcome(RunRecord run) throws IOException {
        Outcome outcome = run.outcome();
        out.write(Signal.ENDED.ordinal());
        out.writeDouble(run.knownMinimum());
        out.write(outcome.reason().ordinal());
        writeText(outcome.message());
        writeSample(outcome.best());
        writeSample(outcome.lastIterate());
        writeCounts(outcome.counts());
        out.writeDouble(outcome.seconds());
        out.writeDouble(outcome.objectiveSeconds());
        writeBytes(Blobs.ofTrace(run.trace()));
        out.flush();
    }

    /** What follows {@link Signal#ENDED}. */
    RunRecord receiveOutcome(Task task) throws IOException {
        double knownMinimum = in.readDouble();
        Outcome outcome = new Outcome(
                Reason.values()[in.readByte()],
                receiveText(),
                readSample(),
                readSample(),
                readCounts(),
                in.readDouble(),
                in.readDouble());
        return new RunRecord(task.position(), task.identity(), knownMinimum, outcome, Blobs.toTrace(readBytes()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void writeSample(Sample sample) throws IOException {
        writeBytes(Blobs.ofVector(sample.x()));
        out.writeDouble(sample.value());
        out.writeDouble(sample.gradientNorm());
    }

    private Sample readSample() throws IOException {
        return new Sample(Blobs.toVector(readBytes()), in.readDouble(), in.readDouble());
    }

    private void writeCounts(Counts counts) throws IOException {
        for (Count count : Count.values()) {
            out.writeLong(counts.get(count));
        }
        out.writeInt(counts.tallies().size());
        for (Map.Entry<String, Long> tally : counts.tallies().entrySet()) {
            writeText(tally.getKey());
            out.writeLong(tally.getValue());
        }
    }

    private Counts readCounts() throws IOException {
        long[] values = new long[Count.values().length];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readLong();
        }
        Map<String, Long> tallies = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            tallies.put(receiveText(), in.readLong());
        }
        return new Counts(count -> values[count.ordinal()], tallies);
    }

    private void writeText(String text) throws IOException {
        writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private void writeBytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private byte[] readBytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
