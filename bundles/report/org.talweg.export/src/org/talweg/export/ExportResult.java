package org.talweg.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.export.drawing.Drawing;
import org.talweg.export.drawing.Sheet;
import org.talweg.figure.Figure;

/**
 * What an export has made.
 *
 * @param bytes the whole file; UTF-8 unless it is a PDF
 * @param warnings what the user should be told of it
 */
public record ExportResult(byte[] bytes, List<String> warnings) {
    /** The names of results and experiments, with their backups and what SQLite keeps beside them. */
    private static final Pattern PROTECTED_NAME =
            Pattern.compile("(?is).*\\.(experiment(\\.bak)?|results(\\.bak)?(-wal|-shm|\\.lock)?)");

    static ExportResult ofText(String text, List<String> warnings) {
        return new ExportResult(text.getBytes(StandardCharsets.UTF_8), warnings);
    }

    /**
     * A figure as SVG or PDF.
     *
     * @throws InputException if it has nothing to draw
     */
    public static ExportResult ofFigure(Figure figure, Format format, Sheet sheet) {
        if (figure.isEmpty()) {
            throw new InputException("there is nothing to draw. " + figure.title());
        }
        Drawing drawing = Drawing.of(figure, sheet);
        if (format != Format.PDF) {
            return ofText(drawing.svg(), List.of());
        }
        String missing = drawing.missingFromPdf();
        return new ExportResult(
                drawing.pdf(),
                missing.isEmpty()
                        ? List.of()
                        : List.of("the PDF's font lacks " + missing + ", which it shows as boxes; an SVG keeps them"));
    }

    /**
     * The format of a figure's file, by its name.
     *
     * @throws InputException if that is neither SVG nor PDF
     */
    public static Format figureFormat(Path file) {
        return Format.ofName(file.toString())
                .filter(Format::isFigure)
                .orElseThrow(() -> new InputException("the name of a figure ends in .svg or .pdf, unlike " + file));
    }

    /** The file as text. */
    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /**
     * Writes the file, whole or not at all.
     *
     * @param sources the files that it was made from
     * @throws InputException if it cannot be written, or would replace a source, an experiment or results
     */
    public void save(Path file, List<Path> sources) {
        requireOverwritable(file, sources);
        FileAccess.replace(file, bytes);
    }

    /** Throws an {@link InputException} if the file is one of the sources, an experiment or results. */
    public static void requireOverwritable(Path file, List<Path> sources) {
        try {
            boolean exists = Files.isRegularFile(file);
            for (Path source : sources) {
                if (exists && Files.exists(source) && Files.isSameFile(source, file)) {
                    throw new InputException("writing " + file + " would overwrite the input; choose another name");
                }
            }
            if (PROTECTED_NAME.matcher(file.toString()).matches()
                    || exists
                            && PROTECTED_NAME
                                    .matcher(file.toRealPath().toString())
                                    .matches()) {
                throw new InputException(file + " is a name for an experiment or results; choose another name");
            }
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }
}
