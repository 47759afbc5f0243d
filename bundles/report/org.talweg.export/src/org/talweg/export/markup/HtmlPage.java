package org.talweg.export.markup;

import static org.talweg.export.markup.Characters.xml;

import java.util.List;
import java.util.Locale;
import org.talweg.figure.Tabulation;

/** Builds a page of HTML that has no script and refers to no other file. All that it is given is text, but for SVG. */
public final class HtmlPage {
    private static final String STYLE = """
            body{font:15px/1.45 'Liberation Sans',Arial,Helvetica,sans-serif;color:#1a1a1a;background:#fff;
              max-width:1180px;margin:2em auto;padding:0 1em;overflow-wrap:break-word}
            h2{margin-top:1.8em;border-bottom:1px solid #ccc}
            p,li{max-width:60em}
            nav a{margin-right:1.2em;color:#0072b2}
            .lead{font-size:1.15em}
            .note{font-size:.9em;color:#555;margin:.3em 0}
            .wide,pre{overflow-x:auto}
            section,figure{display:inline-block;vertical-align:top;max-width:100%}
            figure{margin:0 12px 12px 0;break-inside:avoid}
            svg{max-width:100%;height:auto}
            table{border-collapse:collapse;border-top:2px solid;border-bottom:2px solid;margin-bottom:.5em}
            th,td{padding:.15em .7em;text-align:left;vertical-align:top}
            th{border-bottom:1px solid;vertical-align:bottom}
            tbody tr:nth-child(even){background:#f4f4f4}
            .n{text-align:right}
            td.n,td:first-child{white-space:nowrap}
            pre{background:#f4f4f4;padding:1em}
            """;

    private final String title;
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder body = new StringBuilder();

    /** An empty page. */
    public HtmlPage(String title) {
        this.title = title;
    }

    /** Begins a section, which the top of the page links to. */
    public void section(String heading) {
        String id = xml(heading.toLowerCase(Locale.ROOT).replace(' ', '-'));
        links.append("<a href=\"#" + id + "\">" + xml(heading) + "</a> ");
        body.append("<h2 id=\"" + id + "\">" + xml(heading) + "</h2>\n");
    }

    private void heading(String text) {
        body.append("<h3>" + xml(text) + "</h3>\n");
    }

    /** A paragraph that stands out. */
    public void lead(String text) {
        body.append("<p class=\"lead\">" + xml(text) + "</p>\n");
    }

    /** A paragraph in small print. */
    public void note(String text) {
        body.append("<p class=\"note\">" + xml(text) + "</p>\n");
    }

    /** A list with bullets. */
    public void list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> body.append("<li>" + xml(item) + "</li>\n"));
        body.append("</ul>\n");
    }

    /** Lines that are kept as they are, folded away under a summary. */
    public void listing(String summary, String text) {
        body.append("<details><summary>" + xml(summary) + "</summary><pre>\n");
        text.lines().forEach(line -> body.append(xml(line)).append('\n'));
        body.append("</pre></details>\n");
    }

    /** Figures under a heading, each given as its {@code <svg>} element. Small groups stand side by side. */
    public void figures(String heading, List<String> drawings, List<String> notes) {
        body.append("<section>");
        heading(heading);
        drawings.forEach(svg -> body.append("<figure>" + svg + "</figure>\n"));
        notes.forEach(this::note);
        body.append("</section>\n");
    }

    /** A table under its title and above its notes. */
    public void table(Tabulation table) {
        heading(table.title());
        body.append("<div class=\"wide\"><table>\n<thead><tr>");
        table.columns().forEach(column -> cell("th", column, column.heading()));
        body.append("</tr></thead>\n<tbody>\n");
        for (List<String> row : table.rows()) {
            body.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                cell("td", table.columns().get(i), row.get(i));
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        table.notes().forEach(this::note);
    }

    private void cell(String tag, Tabulation.Column column, String text) {
        body.append("<" + tag + (column.numeric() ? " class=\"n\">" : ">") + xml(text) + "</" + tag + ">");
    }

    /** The whole page. */
    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>" + xml(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + "<h1>" + xml(title) + "</h1>\n<nav>" + links + "</nav>\n" + body + "</body>\n</html>\n";
    }
}
