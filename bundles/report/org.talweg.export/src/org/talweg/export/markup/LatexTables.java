package org.talweg.export.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.talweg.figure.Tabulation;

/**
 * Writes tables for booktabs, as a file that compiles by itself and can also be input by a paper. A table that would
 * not fit on a page is continued in further floats, each with the first column and the headings.
 */
public final class LatexTables {
    /** LaTeX makes its "missing begin document" error a no-op once the document has begun. */
    private static final String OPENING = """
            % Compile this file by itself, or input it in a paper that loads booktabs.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\def\\talwegend{}
            \\else
              \\documentclass[a4paper]{article}
              \\usepackage{booktabs,graphicx}
              \\usepackage[margin=25mm]{geometry}
              \\def\\talwegend{\\end{document}}
              \\begin{document}
            \\fi
            % With graphicx, a table that is wider than the text shrinks to fit.
            \\providecommand{\\talwegfit}[1]{\\sbox0{\\small\\setlength{\\tabcolsep}{4pt}#1}%
              \\ifdefined\\resizebox\\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi
              \\smallskip\\usebox0}
            """;

    /** Widths are counted in characters of the table's font, which are at most about half an em each. */
    private static final int PAGE_WIDTH = 120;

    private static final int COLUMN_GAP = 2;
    private static final int WIDEST_CELL = 34;
    private static final int WIDEST_HEADING = 14;
    private static final int PAGE_LINES = 48;
    /** LaTeX can hold back only so many floats. */
    private static final int FLOATS_BETWEEN_FLUSHES = 8;

    private final StringBuilder tex = new StringBuilder(OPENING);
    private int floats;

    private LatexTables() {}

    /** The file. */
    public static String of(List<Tabulation> tables) {
        LatexTables file = new LatexTables();
        tables.forEach(file::add);
        return file.tex.append("\n\\talwegend\n").toString();
    }

    private void add(Tabulation table) {
        List<List<Integer>> panels = panels(table);
        List<List<List<String>>> pages = pages(table);
        int parts = panels.size() * pages.size();
        for (int part = 0; part < parts; part++) {
            tex.append(++floats % FLOATS_BETWEEN_FLUSHES == 0 ? "\n\\clearpage" : "");
            tex.append("\n\\begin{table}[htbp]\n\\centering\n");
            tex.append(part == 0 ? "" : "\\addtocounter{table}{-1}\n");
            tex.append("\\caption{" + Tex.escape(table.title()) + (part == 0 ? "" : " (continued)") + "}\n");
            tabular(table, panels.get(part / pages.size()), pages.get(part % pages.size()));
            if (part == parts - 1 && !table.notes().isEmpty()) {
                tex.append("\\par\\medskip\\footnotesize\\raggedright\n");
                table.notes().forEach(note -> tex.append(Tex.escape(note)).append("\\par\n"));
            }
            tex.append("\\end{table}\n");
        }
    }

    private void tabular(Tabulation table, List<Integer> columns, List<List<String>> rows) {
        tex.append("\\talwegfit{\\begin{tabular}{");
        columns.forEach(i -> tex.append(table.columns().get(i).numeric() ? 'r' : 'l'));
        tex.append("}\n\\toprule\n");
        row(columns, i -> heading(table.columns().get(i)));
        tex.append("\\midrule\n");
        for (List<String> cells : rows) {
            row(columns, i -> cell(table.columns().get(i), cells.get(i)));
        }
        tex.append("\\bottomrule\n\\end{tabular}}\n");
    }

    private void row(List<Integer> columns, Function<Integer, String> cell) {
        tex.append(columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    private static String heading(Tabulation.Column column) {
        return wrapped(column.heading(), WIDEST_HEADING, 'b', column.numeric() ? "left" : "right");
    }

    private static String cell(Tabulation.Column column, String text) {
        return column.numeric()
                ? Tex.escape(Characters.typesetNumbers(text))
                : wrapped(text, WIDEST_CELL, 't', "right");
    }

    private static String wrapped(String text, int widest, char alignment, String raggedSide) {
        return Tex.width(text) <= widest
                ? Tex.escape(text)
                : "\\parbox[" + alignment + "]{" + widest / 2 + "em}{\\ragged" + raggedSide + "\\strut "
                        + Tex.escape(text, widest - 2) + "\\strut}";
    }

    /** The columns that stand side by side. */
    private static List<List<Integer>> panels(Tabulation table) {
        List<List<Integer>> panels = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        int room = PAGE_WIDTH - width(table, 0);
        int taken = 0;
        for (int column = 1; column < table.columns().size(); column++) {
            int width = width(table, column);
            if (taken + width > room) {
                panels.add(new ArrayList<>(List.of(0)));
                taken = 0;
            }
            panels.getLast().add(column);
            taken += width;
        }
        return panels;
    }

    private static int width(Tabulation table, int column) {
        int cells = table.rows().stream()
                .mapToInt(row -> Tex.width(row.get(column)))
                .max()
                .orElse(0);
        int heading = Tex.width(table.columns().get(column).heading());
        return Math.max(Math.min(cells, WIDEST_CELL), Math.min(heading, WIDEST_HEADING)) + COLUMN_GAP;
    }

    /** The rows that share a page. */
    private static List<List<List<String>>> pages(Tabulation table) {
        List<List<List<String>>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        int room = PAGE_LINES - lines(table.headings(), WIDEST_HEADING);
        int taken = 0;
        for (List<String> row : table.rows()) {
            int lines = lines(row, WIDEST_CELL);
            if (taken > 0 && taken + lines > room) {
                pages.add(new ArrayList<>());
                taken = 0;
            }
            pages.getLast().add(row);
            taken += lines;
        }
        return pages;
    }

    private static int lines(List<String> cells, int widest) {
        return cells.stream()
                .mapToInt(cell -> Math.ceilDiv(Tex.width(cell), widest))
                .reduce(1, Math::max);
    }
}
