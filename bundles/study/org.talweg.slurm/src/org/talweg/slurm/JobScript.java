package org.talweg.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the script of an array: its values as quoted text, and then {@code task.sh}, which is the same for all. */
final class JobScript {
    private JobScript() {}

    static String of(Batch batch, JobArray array, Path folder) {
        StringBuilder script = new StringBuilder("#!/usr/bin/env bash\n");
        // As a directive, the name yields to an option and to SBATCH_JOB_NAME.
        String name = String.valueOf(Path.of(batch.work().experiment()).getFileName());
        script.append("#SBATCH --job-name=talweg-"
                + name.replaceFirst("\\.[^.]*$", "").replaceAll("[^\\w.-]", "_"));
        script.append("\nfolder=" + quoted(folder.toString()));
        script.append("\narray=" + array.number());
        script.append("\ntasks=(" + array.tasks().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        script.append(")\ncommand=(");
        script.append(batch.work().command().stream().map(JobScript::quoted).collect(Collectors.joining(" ")));
        script.append(")\n");
        new TreeMap<>(batch.work().variables())
                .forEach((variable, value) -> script.append("export " + variable + "=" + quoted(value) + "\n"));
        try (InputStream body = Objects.requireNonNull(JobScript.class.getResourceAsStream("task.sh"))) {
            return script + "\n" + new String(body.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One word for bash, in printable ASCII: sbatch refuses a script with CR LF, and a node's locale may differ. */
    private static String quoted(String text) {
        StringBuilder word = new StringBuilder("$'");
        for (byte b : text.getBytes(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))) {
            if (b >= ' ' && b <= '~' && b != '\'' && b != '\\') {
                word.append((char) b);
            } else {
                word.append("\\x").append(HexFormat.of().toHexDigits(b));
            }
        }
        return word.append('\'').toString();
    }
}
