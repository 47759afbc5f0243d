package org.talweg.ui.compare.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.experiment.Variation;
import org.talweg.ui.common.services.CatalogService;

/** Asks what a robustness check should vary. It can be opened again, and keeps what was last accepted. */
final class VariationsDialog extends Dialog {
    private static final List<String> LABELS = List.of("More starts", "Scales of f", "Noise", "Line searches");
    private static final List<String> TIPS = List.of(
            "How many seeded random starts to add around each start",
            "Factors for f; the tolerances are scaled alike",
            "The largest relative errors of f and each g_i",
            "The ids of line searches, each tried for all solvers that use one");
    private static final int FIELD_WIDTH = 340;

    private final CatalogService catalogs;
    private final List<Text> fields = new ArrayList<>();
    private List<String> accepted = List.of(
            String.valueOf(Variation.USUAL_STARTS),
            Variation.USUAL_SCALES,
            Variation.USUAL_NOISE,
            Variation.USUAL_SEARCHES);

    VariationsDialog(Shell parent, CatalogService catalogs) {
        super(parent);
        this.catalogs = catalogs;
    }

    List<Variation> variations() {
        return IntStream.range(0, LABELS.size())
                .boxed()
                .flatMap(field -> read(field, accepted.get(field)).stream())
                .toList();
    }

    private List<Variation> read(int field, String text) {
        return switch (field) {
            case 0 -> Variation.starts(text.isBlank() ? 0 : Numbers.parseWhole(text));
            case 1 -> Variation.scales(text);
            case 2 -> Variation.noise(text);
            default -> Variation.searches(text, catalogs.withFolders());
        };
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Variations");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        fields.clear();
        for (int i = 0; i < LABELS.size(); i++) {
            new Label(area, SWT.NONE).setText(LABELS.get(i));
            Text field = new Text(area, SWT.BORDER);
            field.setText(accepted.get(i));
            field.setMessage("none");
            field.setToolTipText(TIPS.get(i));
            GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
            fields.add(field);
        }
        Label remark = new Label(area, SWT.WRAP);
        remark.setText("Each entry of a list repeats the experiment once.");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(1, convertHeightInCharsToPixels(2))
                .applyTo(remark);
        fields.forEach(field -> field.addModifyListener(event -> {
            Optional<String> mistake = mistake();
            remark.setText(mistake.orElse("").replace("&", "&&"));
            Optional.ofNullable(getButton(OK)).ifPresent(ok -> ok.setEnabled(mistake.isEmpty()));
        }));
        return area;
    }

    private Optional<String> mistake() {
        for (int i = 0; i < fields.size(); i++) {
            try {
                read(i, fields.get(i).getText());
            } catch (InputException e) {
                return Optional.of(LABELS.get(i) + ": " + e.getMessage());
            }
        }
        return Optional.empty();
    }

    @Override
    protected void okPressed() {
        accepted = fields.stream().map(Text::getText).toList();
        super.okPressed();
    }
}
