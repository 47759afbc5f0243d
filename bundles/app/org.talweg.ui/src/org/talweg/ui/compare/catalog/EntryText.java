package org.talweg.ui.compare.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Parameter;
import org.talweg.checker.CheckReport;
import org.talweg.checker.CheckResult;
import org.talweg.checker.CheckStatus;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.jobs.BackgroundUpdater;
import org.talweg.ui.common.theme.Palette;
import org.talweg.ui.common.widgets.StyledTextPane;

/** An entry's declaration, as text that can be selected and copied. */
final class EntryText {
    private final StyledTextPane text;
    private final BackgroundUpdater<List<Passage>> background;

    private record Passage(String text, int fontStyle, boolean isFault) {
        Passage(String text, int fontStyle) {
            this(text, fontStyle, false);
        }
    }

    EntryText(Composite parent) {
        text = new StyledTextPane(parent);
        background = new BackgroundUpdater<>(parent, passages -> {
            text.clear();
            passages.forEach(passage -> text.append(
                    passage.text(),
                    passage.fontStyle(),
                    passage.isFault() ? Palette.ERROR.colour() : text.control().getForeground()));
        });
    }

    /** Shows the note at once, and queues it too, so that a description still in progress cannot replace it. */
    void showNote(String note) {
        text.clear();
        text.append(note, SWT.NORMAL);
        background.request(() -> List.of(new Passage(note, SWT.NORMAL)));
    }

    /** The report of a check, above the declaration. */
    void show(Entry entry, CheckReport report) {
        List<Passage> findings = new ArrayList<>();
        findings.add(new Passage(Messages.sentence(report.summary()) + "\n\n", SWT.BOLD));
        report.sections().forEach((heading, results) -> {
            findings.add(new Passage(heading + "\n", SWT.ITALIC));
            for (CheckResult result : results) {
                findings.add(
                        new Passage(result.status().label() + "  ", SWT.BOLD, result.status() == CheckStatus.FAULT));
                findings.add(new Passage(
                        result.statement() + (result.message().isEmpty() ? "" : ": " + result.message()) + "\n",
                        SWT.NORMAL));
            }
            findings.add(new Passage("\n", SWT.NORMAL));
        });
        show(findings, entry);
    }

    void show(Entry entry) {
        show(List.of(), entry);
    }

    /** A problem of a folder is described from its file, which takes time. */
    private void show(List<Passage> above, Entry entry) {
        background.request(() -> {
            List<Passage> passages = new ArrayList<>(above);
            describe(entry, (part, fontStyle) -> passages.add(new Passage(part, fontStyle)));
            return passages;
        });
    }

    private static void describe(Entry entry, ObjIntConsumer<String> text) {
        text.accept(entry.name() + "\n\n", SWT.BOLD);
        entry.obstacle().ifPresent(reason -> text.accept("Unavailable: " + reason + "\n\n", SWT.NORMAL));
        if (!entry.formula().isEmpty()) {
            text.accept(entry.formula() + "\n\n", SWT.ITALIC);
        }
        if (!entry.description().isEmpty()) {
            text.accept(entry.description() + "\n\n", SWT.NORMAL);
        }
        for (Parameter parameter : entry.parameters()) {
            text.accept(
                    parameter.name()
                            + parameter.defaultText().map(" = "::concat).orElse(""),
                    SWT.BOLD);
            text.accept("  (" + parameter.allowed() + ")\n" + parameter.meaning() + "\n\n", SWT.NORMAL);
        }
        entry.terms().forEach((name, meaning) -> {
            text.accept(name + ": ", SWT.BOLD);
            text.accept(meaning + "\n", SWT.NORMAL);
        });
        if (!entry.terms().isEmpty()) {
            text.accept("\n", SWT.NORMAL);
        }
        entry.citations().forEach(citation -> text.accept(citation + "\n\n", SWT.NORMAL));
        entry.facts().forEach((label, fact) -> {
            text.accept(label + ": ", SWT.BOLD);
            text.accept(fact + "\n", SWT.NORMAL);
        });
    }
}
