package org.talweg.export.drawing;

import java.util.List;
import java.util.stream.Collectors;
import org.talweg.figure.Figure;

/** A figure as it is laid out on a sheet, the same for every format. */
public final class Drawing {
    final String title;
    final double width;
    final double height;
    final List<Primitive> primitives;

    Drawing(String title, double width, double height, List<Primitive> primitives) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.primitives = List.copyOf(primitives);
    }

    /** Lays the figure out. */
    public static Drawing of(Figure figure, Sheet sheet) {
        return new FigureLayout(figure, sheet).drawing();
    }

    /** An {@code <svg>} element, for a file of its own or for a page of HTML. */
    public String svg() {
        return SvgWriter.write(this);
    }

    /** A PDF of one page, with its font embedded. */
    public byte[] pdf() {
        return PdfWriter.write(this);
    }

    /** The characters that the PDF shows as boxes, each once. */
    public String missingFromPdf() {
        return primitives.stream()
                .flatMapToInt(
                        primitive -> Typeface.missing(primitive instanceof Primitive.Text text ? text.text() : ""))
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
