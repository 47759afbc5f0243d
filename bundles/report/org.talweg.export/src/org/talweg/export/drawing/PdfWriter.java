package org.talweg.export.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.talweg.export.markup.Characters;

/** Writes a drawing as a page of PDF 1.4 that is just as large. The same drawing gives the same bytes. */
final class PdfWriter {
    /** Where the control points of a Bézier curve lie, for a quarter of the unit circle: 4(√2 − 1)/3. */
    private static final float KAPPA = 0.5522848f;

    private static final int ROUND_JOIN = 1;

    private final PDPageContentStream page;
    private final PDFont font;

    private PdfWriter(PDPageContentStream page, PDFont font) {
        this.page = page;
        this.font = font;
    }

    static byte[] write(Drawing drawing) {
        try (TrueTypeFont typeface = Typeface.open();
                PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) drawing.width, (float) drawing.height));
            document.addPage(sheet);
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height));
                page.setLineJoinStyle(ROUND_JOIN);
                PdfWriter writer = new PdfWriter(page, PDType0Font.load(document, typeface, true));
                for (Primitive primitive : drawing.primitives) {
                    writer.draw(primitive);
                }
            }
            document.getDocumentInformation().setTitle(Characters.oneLine(drawing.title));
            document.getDocumentInformation().setCreator("Talweg");
            // The default id depends on the time, which would change the bytes.
            document.setDocumentId((long) drawing.primitives.size());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Object streams would need PDF 1.6, of which pdflatex warns.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("a PDF in memory cannot fail", e);
        }
    }

    private void draw(Primitive primitive) throws IOException {
        switch (primitive) {
            case Primitive.Lines lines -> lines(lines);
            case Primitive.Block block -> {
                Box box = block.box();
                fillWith(block.rgb());
                page.addRect((float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
                page.fill();
            }
            case Primitive.Circles circles -> circles(circles);
            case Primitive.Text text -> text(text);
        }
    }

    private void lines(Primitive.Lines lines) throws IOException {
        strokeWith(lines.rgb(), lines.width(), lines.dashes());
        for (double[] piece : lines.pieces()) {
            float[] points = floats(piece);
            page.moveTo(points[0], points[1]);
            for (int i = 2; i < points.length; i += 2) {
                page.lineTo(points[i], points[i + 1]);
            }
            page.stroke();
        }
    }

    private void circles(Primitive.Circles circles) throws IOException {
        fillWith(circles.rgb());
        strokeWith(circles.rgb(), circles.rim());
        float[] centres = floats(circles.centres());
        float r = (float) circles.radius();
        float k = KAPPA * r;
        for (int i = 0; i < centres.length; i += 2) {
            float x = centres[i];
            float y = centres[i + 1];
            page.moveTo(x + r, y);
            page.curveTo(x + r, y + k, x + k, y + r, x, y + r);
            page.curveTo(x - k, y + r, x - r, y + k, x - r, y);
            page.curveTo(x - r, y - k, x - k, y - r, x, y - r);
            page.curveTo(x + k, y - r, x + r, y - k, x + r, y);
            if (circles.rim() > 0) {
                page.closeAndStroke();
            } else {
                page.fill();
            }
        }
    }

    private void text(Primitive.Text text) throws IOException {
        List<Typeface.Run> runs = Typeface.runs(text.text());
        boolean respelled = !runs.equals(List.of(new Typeface.Run(text.text(), Typeface.Placement.PLAIN)));
        fillWith(Primitive.BLACK);
        page.beginText();
        page.setFont(font, (float) text.size());
        if (respelled) {
            // What a search finds, and what is copied.
            COSDictionary span = new COSDictionary();
            span.setString(COSName.ACTUAL_TEXT, Characters.oneLine(text.text()));
            page.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(span));
        }
        float cos = (float) StrictMath.cos(Math.toRadians(text.degrees()));
        float sin = (float) StrictMath.sin(Math.toRadians(text.degrees()));
        double along = -text.anchor()
                * runs.stream().mapToDouble(run -> run.width(text.size())).sum();
        for (Typeface.Run run : runs) {
            Typeface.Placement placement = run.placement();
            Matrix place = new Matrix(cos, -sin, -sin, -cos, (float) text.x(), (float) text.y());
            place.translate((float) along, (float) (placement.rise * text.size()));
            place.scale(
                    (float) placement.scale, (float) (placement == Typeface.Placement.INVERTED ? -1 : placement.scale));
            page.setTextMatrix(place);
            page.showText(run.glyphs());
            along += run.width(text.size());
        }
        if (respelled) {
            page.endMarkedContent();
        }
        page.endText();
    }

    private void fillWith(int rgb) throws IOException {
        page.setNonStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
    }

    private void strokeWith(int rgb, double width, double... dashes) throws IOException {
        page.setStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
        page.setLineWidth((float) width);
        page.setLineDashPattern(floats(dashes), 0);
    }

    private static float channel(int rgb, int shift) {
        return (rgb >> shift & 0xFF) / 255f;
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
