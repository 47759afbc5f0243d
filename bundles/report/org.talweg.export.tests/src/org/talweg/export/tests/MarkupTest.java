package org.talweg.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talweg.export.tests.ExportSamples.LABELS;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talweg.catalog.Publication;
import org.talweg.export.markup.Bibtex;
import org.talweg.export.markup.HtmlPage;
import org.talweg.export.markup.LatexTables;
import org.talweg.export.markup.MarkdownTables;
import org.talweg.export.markup.Tex;
import org.talweg.figure.Tabulation;
import org.w3c.dom.Document;

class MarkupTest {
    private static Tabulation table(String label) {
        return Tabulation.of(label, 1, List.of("Solver", label), List.of(List.of(label, "-1.5e-7")), List.of(label));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '¬', textBlock = """
            50% a_b & #1    ; 50\\% a\\_b \\& \\#1
            \\x{}           ; {\\textbackslash}x{\\textbraceleft}{\\textbraceright}
            [a]*            ; {[}a]{*}
            a--b!`          ; a-{}-b!{}`{}
            Moré í ç        ; Mor{\\'{e}} {\\'{\\i}} {\\c{c}}
            β₁ ≠ 10⁻¹²      ; {$\\beta$}{$_{1}$} {$\\ne$} 10{$^{-12}$}
            ḯ               ; {\\"{\\i}}{[}U+0301]
            µ ℝ 梯          ; {$\\mu$} R {[}U+68AF]
            """)
    void texSetsTextAsText(String text, String tex) {
        assertEquals(tex, Tex.escape(text));
    }

    @Test
    void anyTextBecomesAsciiWithBalancedBraces() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            String tex = Tex.escapeField(ExportSamples.anyText(random, 12));
            assertTrue(tex.matches("[ -~]*"), tex);
            assertFalse(Pattern.compile("(?<!\\\\)[%&#]").matcher(tex).find(), tex);
            int depth = 0;
            for (char c : tex.toCharArray()) {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                assertTrue(depth >= 0, tex);
            }
            assertEquals(0, depth, tex);
        }
    }

    @Test
    void aLargeTableIsContinuedAndLosesNoCell() {
        List<List<String>> cells = IntStream.range(0, 121)
                .mapToObj(row -> IntStream.range(0, 30)
                        .mapToObj(column -> "r" + row + "c" + column)
                        .toList())
                .toList();
        String tex = LatexTables.of(List.of(Tabulation.of("T", 1, cells.getFirst(), cells.subList(1, 121), List.of())));
        Map<String, Long> counts = Pattern.compile("r\\d+c\\d+")
                .matcher(tex)
                .results()
                .collect(Collectors.groupingBy(found -> found.group(), Collectors.counting()));
        assertEquals(121 * 30, counts.size());
        // Three pages of three panels: the headings and the first column are repeated, and nothing else.
        assertEquals(
                List.of(9L, 3L, 3L, 1L),
                Stream.of("r0c0", "r0c7", "r7c0", "r7c7").map(counts::get).toList());
    }

    @Test
    void latexTypesetsNumbersButNotLabels() {
        assertTrue(LatexTables.of(List.of(table("tol=1e-5")))
                .contains("\ntol=1e-5 & {$-$}1.5{$\\times$}10{$^{-7}$} \\\\\n"));
    }

    @Test
    void markdownKeepsItsCellsAndHasNoMarkupOfTheUser() {
        assertEquals(
                """
                ## 1. a\\|\\*b\\* &lt;i&gt;

                | Solver                 | 1. a\\|\\*b\\* &lt;i&gt; |
                | ---------------------- | --------------------: |
                | 1. a\\|\\*b\\* &lt;i&gt; | -1.5e-7 |

                1\\. a\\|\\*b\\* &lt;i&gt;
                """.replaceAll(" +|-{3,}", ""),
                MarkdownTables.of(List.of(table("1. a|*b*\n<i>"))).replaceAll(" +|-{3,}", ""));
    }

    @Test
    void htmlKeepsLabelsAsText() {
        for (String label : LABELS) {
            HtmlPage page = new HtmlPage(label);
            page.table(table(label));
            page.list(List.of(label));
            page.listing(label, label);
            Document html = ExportSamples.parse(page.html());
            for (String tag : List.of("title", "h1", "h3", "th", "td", "p", "li", "summary", "pre")) {
                assertTrue(
                        ExportSamples.texts(html, tag).stream()
                                .map(String::strip)
                                .anyMatch(label::equals),
                        tag);
            }
        }
    }

    @Test
    void bibtexHasATypeAndAKeyForEachKindOfSource() {
        Map<String, String> article = Map.of(
                "id",
                "a b",
                "authors",
                "J. Moré, B. Garbow and K. Hill",
                "year",
                "1981",
                "journal",
                "A & B",
                "pages",
                "1–4");
        Map<String, String> book =
                Map.of("id", "A-b", "authors", "R. F", "year", "1987", "publisher", "2nd edition, W");
        assertEquals(
                """
                @article{a-b,
                  author = {J. Mor{\\'{e}} and B. Garbow and K. Hill},
                  title = {{On BFGS {\\textbraceright}}},
                  journal = {A \\& B},
                  pages = {1--4},
                  year = {1981},
                }

                @book{A-b-2,
                  author = {R. F},
                  title = {{Methods}},
                  edition = {2nd},
                  publisher = {W},
                  year = {1987},
                }

                @misc{source,
                  key = {source},
                  note = {Folklore.},
                }
                """,
                Bibtex.of(List.of(
                        new Publication("On BFGS }", "", article),
                        new Publication("Methods", "", book),
                        new Publication("", "Folklore.", Map.of()))));
    }
}
