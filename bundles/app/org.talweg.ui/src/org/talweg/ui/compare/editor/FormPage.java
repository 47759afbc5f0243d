package org.talweg.ui.compare.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.databinding.EMFDataBindingContext;
import org.eclipse.emf.databinding.EObjectObservableValue;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.talweg.core.InputException;
import org.talweg.experiment.Finding;
import org.talweg.experiment.Locations;
import org.talweg.experiment.NumberText;
import org.talweg.model.ExperimentPackage.Literals;

/** The form of one part: rows of label and field, bound to the model, each with room for its finding beneath. */
final class FormPage {
    private final FormToolkit toolkit;
    private final ExperimentEdits edits;
    private final EObject part;
    private final String layoutKey;
    private final Runnable onParseErrorChange;
    private final ScrolledForm form;
    private final Composite body;
    private final DataBindingContext bindings = new EMFDataBindingContext();
    private final FieldMessage general;
    private final List<Row> rows = new ArrayList<>();
    private final List<Runnable> settingUpdaters = new ArrayList<>();
    private final List<Runnable> rowUpdaters = new ArrayList<>();
    private List<Finding> findings = List.of();

    /** {@code parseError} says why the text could not be put into the model; {@code owns} picks the row's findings. */
    private record Row(
            String label, FieldMessage message, Predicate<Finding> owns, Supplier<Optional<String>> parseError) {}

    FormPage(
            Composite parent,
            FormToolkit toolkit,
            ExperimentEdits edits,
            EObject part,
            String layoutKey,
            Runnable onParseErrorChange) {
        this.toolkit = toolkit;
        this.edits = edits;
        this.part = part;
        this.layoutKey = layoutKey;
        this.onParseErrorChange = onParseErrorChange;
        form = toolkit.createScrolledForm(parent);
        form.addDisposeListener(event -> bindings.dispose());
        body = form.getBody();
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(8, 14, 0, 4)
                .spacing(8, 3)
                .applyTo(body);
        general = new FieldMessage(body, toolkit);
    }

    Control control() {
        return form;
    }

    Composite body() {
        return body;
    }

    String layoutKey() {
        return layoutKey;
    }

    /** Disposes of the page once the event that made it stale, perhaps from one of its own fields, is over. */
    void disposeLater() {
        form.getDisplay().asyncExec(form::dispose);
    }

    Optional<String> parseError() {
        return rows.stream()
                .flatMap(row ->
                        row.parseError().get().map(cause -> row.label().replace(" ≤", "") + ": " + cause).stream())
                .findFirst();
    }

    void refresh(List<Finding> all) {
        findings = all.stream()
                .filter(finding -> OutlineTree.partOf(finding) == part)
                .toList();
        rowUpdaters.forEach(Runnable::run);
        settingUpdaters.forEach(Runnable::run);
        showMessages();
    }

    /** Adds a step to each refresh, which can show and hide rows without rebuilding the page. */
    void onRefresh(Runnable updateRows) {
        rowUpdaters.add(updateRows);
    }

    void heading(String text) {
        Label label = toolkit.createLabel(body, text.replace("&", "&&"));
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(1, SWT.DEFAULT)
                .indent(0, rows.isEmpty() ? 0 : 6)
                .applyTo(label);
    }

    void note(String text) {
        FieldMessage.paragraph(body, toolkit).setText(text.replace("&", "&&"));
    }

    void text(String label, EAttribute attribute, String placeholder, String tip) {
        bindText(label, attribute, textField(label, placeholder, tip, SWT.SINGLE));
    }

    void paragraph(String label, EAttribute attribute) {
        bindText(label, attribute, area(label, "", 4));
    }

    /** A field of several lines, not yet tied to the model. */
    Text area(String label, String tip, int lines) {
        Text field = textField(label, "", tip, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        ((GridData) field.getLayoutData()).heightHint = lines * field.getLineHeight();
        field.addTraverseListener(event -> event.doit |= event.character == SWT.TAB);
        return field;
    }

    void number(String label, EAttribute attribute, String placeholder, String tip) {
        Function<String, Object> parse = text ->
                text.isBlank() ? attribute.getDefaultValue() : NumberText.parse(attribute.getEAttributeType(), text);
        UpdateValueStrategy<String, Object> toModel = UpdateValueStrategy.create(IConverter.create(parse));
        toModel.setAfterGetValidator(text -> {
            try {
                parse.apply(text);
                return ValidationStatus.ok();
            } catch (InputException e) {
                return ValidationStatus.error(e.getMessage());
            }
        });
        Binding binding = bind(
                textField(label, placeholder, tip, SWT.SINGLE),
                attribute,
                toModel,
                value -> value instanceof Number number ? NumberText.format(number) : "");
        addRow(
                label,
                ownsFeature(attribute),
                () -> Optional.of(binding.getValidationStatus().getValue())
                        .filter(status -> !status.isOK())
                        .map(IStatus::getMessage));
        binding.getValidationStatus().addChangeListener(event -> {
            showMessages();
            onParseErrorChange.run();
        });
    }

    void check(String label, EAttribute attribute) {
        Button box = toolkit.createButton(body, label, SWT.CHECK);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        bindings.bindValue(WidgetProperties.buttonSelection().observe(box), observe(attribute));
    }

    void enumeration(String label, EAttribute attribute) {
        EEnum type = (EEnum) attribute.getEAttributeType();
        Combo combo = combo(
                label,
                type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList(),
                SWT.READ_ONLY,
                "");
        bindings.bindValue(
                WidgetProperties.comboSelection().observe(combo),
                observe(attribute),
                UpdateValueStrategy.create(
                        IConverter.<String, Object>create(text -> EcoreUtil.createFromString(type, text))),
                UpdateValueStrategy.create(IConverter.<Object, String>create(String::valueOf)));
    }

    /** A choice of id. Choosing changes the page's {@link #layoutKey}, so the page is made anew. */
    void choice(String label, List<String> items, String chosen, Supplier<Object> subject, Consumer<String> choose) {
        Combo combo = combo(
                label,
                Stream.concat(items.stream(), Stream.of(chosen)).distinct().toList(),
                SWT.READ_ONLY,
                "");
        combo.setText(chosen);
        combo.addListener(SWT.Selection, event -> {
            if (!combo.getText().equals(chosen)) {
                edits.restructure(() -> choose.accept(combo.getText()));
            }
        });
        addRow(
                label,
                finding -> finding.subject() == subject.get() && finding.feature() == Literals.CONFIGURATION__ID,
                Optional::empty);
    }

    /** A field for text that is no single attribute of the model. Empty text stands for the default. */
    void setting(
            String label,
            List<String> choices,
            String standard,
            String tip,
            Supplier<String> get,
            Consumer<String> set,
            Predicate<Finding> owns) {
        String unset = choices.isEmpty() ? "" : "default: " + standard;
        Control field = choices.isEmpty()
                ? textField(label, standard, tip, SWT.SINGLE)
                : combo(label, Stream.concat(Stream.of(unset), choices.stream()).toList(), SWT.DROP_DOWN, tip);
        track(label, field, unset, get, set, owns);
    }

    /** Ties the latest field to a setting. It shows {@code unset} while the setting is empty. */
    void track(
            String label,
            Control field,
            String unset,
            Supplier<String> get,
            Consumer<String> set,
            Predicate<Finding> owns) {
        IObservableValue<String> shown = WidgetProperties.text().observe(field);
        Supplier<String> typed =
                () -> shown.getValue().isBlank() || shown.getValue().equals(unset) ? "" : shown.getValue();
        Runnable show = () -> shown.setValue(get.get().isEmpty() ? unset : get.get());
        show.run();
        AtomicBoolean updating = new AtomicBoolean();
        field.addListener(SWT.Modify, event -> {
            // A combo is emptied for a moment while it changes to another of its items.
            boolean switching = field instanceof Combo && shown.getValue().isEmpty();
            if (!updating.get() && !switching && !typed.get().equals(get.get())) {
                edits.change(() -> set.accept(typed.get()));
            }
        });
        field.addListener(SWT.FocusOut, event -> {
            if (!unset.isEmpty() && shown.getValue().isBlank()) {
                shown.setValue(unset);
            }
        });
        settingUpdaters.add(() -> {
            if (!typed.get().equals(get.get())) {
                updating.set(true);
                show.run();
                updating.set(false);
            }
        });
        addRow(label, owns, Optional::empty);
    }

    /** A button below the field before it, which asks for a path and puts it there as the experiment writes it. */
    void browse(Supplier<Optional<Path>> ask, Consumer<String> set) {
        toolkit.createLabel(body, "");
        Button button = toolkit.createButton(body, "Browse…", SWT.PUSH);
        button.addListener(
                SWT.Selection,
                event -> ask.get()
                        .ifPresent(path -> edits.restructure(() -> set.accept(Locations.written(part, path)))));
    }

    private void bindText(String label, EAttribute attribute, Text field) {
        bind(
                field,
                attribute,
                UpdateValueStrategy.create(IConverter.create(text -> text.isEmpty() ? null : text)),
                value -> Objects.toString(value, ""));
        addRow(label, ownsFeature(attribute), Optional::empty);
    }

    private Binding bind(
            Text field,
            EAttribute attribute,
            UpdateValueStrategy<String, Object> toModel,
            Function<Object, String> format) {
        return bindings.bindValue(
                WidgetProperties.text(SWT.Modify).observe(field),
                observe(attribute),
                toModel,
                UpdateValueStrategy.create(IConverter.create(format)));
    }

    @SuppressWarnings("unchecked") // EMF's observables predate generics.
    private IObservableValue<Object> observe(EAttribute attribute) {
        return new EObjectObservableValue(part, attribute) {
            @Override
            protected void doSetValue(Object value) {
                if (!Objects.equals(value, part.eGet(attribute))) {
                    edits.change(() -> part.eSet(attribute, value));
                }
            }
        };
    }

    private Predicate<Finding> ownsFeature(EAttribute attribute) {
        return finding -> finding.subject() == part && finding.feature() == attribute;
    }

    private Text textField(String label, String placeholder, String tip, int style) {
        Label caption = toolkit.createLabel(body, label.replace("&", "&&"));
        Text field = toolkit.createText(body, "", style | SWT.BORDER);
        field.setMessage(placeholder);
        place(caption, field, tip);
        return field;
    }

    private Combo combo(String label, List<String> items, int style, String tip) {
        Label caption = toolkit.createLabel(body, label.replace("&", "&&"));
        Combo field = new Combo(body, style);
        field.setItems(items.toArray(String[]::new));
        // Scrolling the form must not change a value that the pointer happens to cross.
        field.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        place(caption, field, tip);
        return field;
    }

    private static void place(Label caption, Control field, String tip) {
        caption.setToolTipText(tip.replace("&", "&&"));
        field.setToolTipText(caption.getToolTipText());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(field);
    }

    private void addRow(String label, Predicate<Finding> owns, Supplier<Optional<String>> parseError) {
        rows.add(new Row(label, new FieldMessage(body, toolkit), owns, parseError));
    }

    private void showMessages() {
        List<Finding> unclaimed = new ArrayList<>(findings);
        for (Row row : rows) {
            row.message()
                    .show(
                            row.parseError().get(),
                            unclaimed.stream().filter(row.owns()).toList());
            unclaimed.removeIf(row.owns());
        }
        general.show(Optional.empty(), unclaimed);
        form.reflow(true);
    }
}
