package org.talweg.export.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.talweg.figure.Tabulation;

/** Writes tables in GitHub's Markdown, each under its title and above its notes. */
public final class MarkdownTables {
    /** What begins a list, a rule or an underline at the start of a line. */
    private static final Pattern BLOCK_MARK = Pattern.compile("^(\\d*)([-+=.)])(?=[-=\\s]|$)");
    /** Inline markup, and the parts of an address that make it a link. */
    private static final Pattern INLINE_MARK = Pattern.compile("[\\\\`*_\\[\\]|~$#@]|:(?=\\S)|(?i)(?<=www)\\.");

    private static final int WIDEST_PADDING = 40;

    private MarkdownTables() {}

    /** The file. */
    public static String of(List<Tabulation> tables) {
        return tables.stream().map(MarkdownTables::table).collect(Collectors.joining("\n"));
    }

    private static String table(Tabulation table) {
        List<List<String>> rows = table.withHeadings().stream()
                .map(row -> row.stream().map(MarkdownTables::escape).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> rules = new ArrayList<>();
        for (Tabulation.Column column : table.columns()) {
            int index = rules.size();
            int longest = rows.stream().mapToInt(row -> row.get(index).length()).reduce(3, Math::max);
            rules.add("-".repeat(Math.min(longest, WIDEST_PADDING) - 1) + (column.numeric() ? ":" : "-"));
        }
        rows.add(1, rules);
        StringBuilder text = new StringBuilder("## " + escape(table.title()) + "\n\n");
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                String padding = " "
                        .repeat(Math.max(0, rules.get(i).length() - row.get(i).length()));
                text.append(
                        "| " + (table.columns().get(i).numeric() ? padding + row.get(i) : row.get(i) + padding) + " ");
            }
            text.append("|\n");
        }
        for (String note : table.notes()) {
            text.append("\n" + BLOCK_MARK.matcher(escape(note).strip()).replaceFirst("$1\\\\$2") + "\n");
        }
        return text.toString();
    }

    private static String escape(String text) {
        return INLINE_MARK
                .matcher(Characters.oneLine(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
