package org.talweg.ui.compare.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The names that formulas may use, with their meanings. A click types one into the formula last worked on. */
final class TermList {
    private static final String OR = " or ";

    private Text target;

    private TermList(List<Text> formulas) {
        target = formulas.getFirst();
        formulas.forEach(field -> field.addListener(SWT.FocusIn, event -> target = field));
    }

    static Control create(Composite body, Map<String, String> terms, List<Text> formulas) {
        TermList list = new TermList(formulas);
        Link link = new Link(body, SWT.WRAP);
        link.setBackground(body.getBackground());
        link.setText(terms.entrySet().stream()
                        .map(term -> "<a>" + term.getKey().split(OR)[0] + "</a> " + term.getValue())
                        // Lines break between terms only.
                        .map(term -> term.replace("&", "&&").replace(' ', '\u00A0'))
                        .collect(Collectors.joining(";  "))
                + ".\nAny other name is a parameter of your own. Definitions may come first: a = 2*t; a + 1");
        link.addListener(SWT.Selection, event -> list.type(event.text));
        FieldMessage.spanForm(link);
        return link;
    }

    static List<String> spellings(Map<String, String> terms) {
        return terms.keySet().stream().flatMap(key -> Stream.of(key.split(OR))).toList();
    }

    /** Inserts a term. For a function it inserts the name and the brackets, with the caret between them. */
    private void type(String term) {
        int bracket = term.indexOf('(');
        String text = bracket < 0 ? term : term.substring(0, bracket) + "()";
        int start = target.getSelection().x;
        target.insert(text);
        target.setFocus();
        target.setSelection(start + (bracket < 0 ? text.length() : bracket + 1));
    }
}
