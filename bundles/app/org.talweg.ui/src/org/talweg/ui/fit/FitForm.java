package org.talweg.ui.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.talweg.data.Column;
import org.talweg.data.DataTable;
import org.talweg.fit.model.Preset;
import org.talweg.fit.model.Setting;
import org.talweg.fit.model.Settings;

/** The fields of a fit's settings. */
final class FitForm {
    private static final int FIELD_WIDTH = 120;

    private final Composite form;
    private final Runnable changed;
    private final Map<Setting, Supplier<String>> readers = new LinkedHashMap<>();
    private final Map<Setting, Consumer<String>> writers = new LinkedHashMap<>();
    private final List<Combo> columnChoices = new ArrayList<>();
    private final Combo presets;
    private final Text formula;
    private boolean filling;

    FitForm(Composite parent, Runnable changed) {
        this.changed = changed;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 4).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        presets = placed(
                "Model", 3, "A ready-made model, which finds its own start", () -> new Combo(form, SWT.READ_ONLY));
        Preset.ALL.forEach(preset -> presets.add(preset.title()));
        presets.add("Your own formula");
        formula = placed(
                "Formula",
                3,
                "Names of columns are data; all other names are parameters",
                () -> new Text(form, SWT.BORDER));
        formula.setMessage("y = a*exp(-k*x)");
        formula.addListener(SWT.Modify, event -> formulaChanged());
        presets.addListener(SWT.Selection, event -> presetChosen());
        readers.put(Setting.MODEL, () -> preset().map(Preset::id).orElse(formula.getText()));
        writers.put(
                Setting.MODEL,
                text -> formula.setText(Preset.ALL.stream()
                        .filter(preset -> preset.id().equals(text))
                        .map(Preset::formula)
                        .findFirst()
                        .orElse(text)));
        columnChoices.add(choice(Setting.X, "x is", "The column that x stands for"));
        columnChoices.add(choice(Setting.Y, "y is", "The column that y stands for"));
        text(
                Setting.START,
                "Start",
                "searched for",
                "Such as a=1, k=0.1. Parameters that are left out are searched for");
        text(Setting.FIX, "Fixed", "none", "Parameters that keep a value, such as c=0");
        text(Setting.POSITIVE, "Positive", "none", "Parameters that cannot be negative, such as a, k");
        text(Setting.BOUNDS, "Bounds", "none", "Such as 0<=k<=1, a>=2");
        text(
                Setting.WEIGHTS,
                "Weights",
                "equal",
                "A column or formula that multiplies each squared residual, such as 1/y^2");
        text(Setting.SIGMA, "or sigma", "equal", "A column or formula for each response's standard deviation");
        text(Setting.SHEET, "Sheet", "the only one", "A workbook's sheet, by name or number");
        choice(Setting.DECIMAL, "Decimal", "The decimal mark, where the numbers leave doubt")
                .setItems("", "point", "comma");
    }

    Settings settings() {
        Settings settings = Settings.NONE;
        for (Map.Entry<Setting, Supplier<String>> field : readers.entrySet()) {
            settings = settings.with(field.getKey(), field.getValue().get());
        }
        return settings;
    }

    /** Fills the fields without reporting a change. */
    void show(Settings settings) {
        filling = true;
        writers.forEach((setting, writer) -> writer.accept(settings.get(setting)));
        filling = false;
    }

    void offer(DataTable table) {
        String[] titles = table.columns().stream()
                .filter(Column::isNumeric)
                .map(Column::title)
                .toArray(String[]::new);
        filling = true;
        for (Combo choice : columnChoices) {
            if (!Arrays.equals(titles, choice.getItems())) {
                String text = choice.getText();
                choice.setItems(titles);
                choice.setText(text);
            }
        }
        filling = false;
    }

    void setFocus() {
        formula.setFocus();
    }

    private Optional<Preset> preset() {
        return Preset.ALL.stream()
                .filter(preset -> preset.formula().equals(formula.getText()))
                .findFirst();
    }

    private void formulaChanged() {
        presets.select(preset().map(Preset.ALL::indexOf).orElse(Preset.ALL.size()));
        report();
    }

    private void presetChosen() {
        int index = presets.getSelectionIndex();
        if (index >= 0 && index < Preset.ALL.size()) {
            formula.setText(Preset.ALL.get(index).formula());
        } else {
            formula.selectAll();
            formula.setFocus();
        }
    }

    private void report() {
        if (!filling) {
            changed.run();
        }
    }

    private void text(Setting setting, String label, String whenEmpty, String tip) {
        Text text = placed(label, 1, tip, () -> new Text(form, SWT.BORDER));
        text.setMessage(whenEmpty);
        text.addListener(SWT.Modify, event -> report());
        readers.put(setting, text::getText);
        writers.put(setting, text::setText);
    }

    private Combo choice(Setting setting, String label, String tip) {
        Combo combo = placed(label, 1, tip, () -> new Combo(form, SWT.DROP_DOWN));
        combo.addListener(SWT.Modify, event -> report());
        readers.put(setting, combo::getText);
        writers.put(setting, combo::setText);
        return combo;
    }

    private <T extends Control> T placed(String label, int span, String tip, Supplier<T> create) {
        new Label(form, SWT.NONE).setText(label);
        T control = create.get();
        control.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
