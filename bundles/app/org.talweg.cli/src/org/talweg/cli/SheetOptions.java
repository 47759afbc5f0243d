package org.talweg.cli;

import org.talweg.export.drawing.Sheet;
import picocli.CommandLine.Option;

/** The options that say how a figure is set on paper. */
final class SheetOptions {
    @Option(names = "--width", paramLabel = "MM", description = "A figure's width in millimetres; 150 by default.")
    double width = Sheet.STANDARD.millimetres();

    @Option(names = "--no-title", description = "Leave out a figure's title, for a paper that has its own caption.")
    boolean untitled;

    Sheet sheet() {
        return Subcommand.from("--width", () -> new Sheet(width, Sheet.STANDARD.aspect(), !untitled));
    }
}
