package org.talweg.ui.compare.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Parameter;
import org.talweg.experiment.Configurations;
import org.talweg.experiment.Finding;
import org.talweg.formula.syntax.Script;
import org.talweg.model.Configuration;
import org.talweg.model.ExperimentFactory;
import org.talweg.model.ExperimentPackage.Literals;
import org.talweg.model.ParameterValue;
import org.talweg.model.SolverConfiguration;
import org.talweg.ui.common.FileDialogs;

/**
 * The fields for a configuration's parameters, made from the extension's declaration. An empty field is the default.
 */
final class ParameterFields {
    private static final int MAIN_FORMULA_LINES = 4;
    private static final int FORMULA_LINES = 2;

    private final FormPage page;
    private final Supplier<Optional<Configuration>> current;
    private final Consumer<Consumer<Configuration>> editor;

    private ParameterFields(
            FormPage page, Supplier<Optional<Configuration>> current, Consumer<Consumer<Configuration>> editor) {
        this.page = page;
        this.current = current;
        this.editor = editor;
    }

    static ParameterFields ofPart(FormPage page, Configuration part) {
        return new ParameterFields(page, () -> Optional.of(part), change -> change.accept(part));
    }

    /** The model holds a line search only while something about it differs from the default. */
    static ParameterFields ofLineSearch(FormPage page, SolverConfiguration solver) {
        return new ParameterFields(page, () -> Optional.ofNullable(solver.getLineSearch()), change -> {
            if (solver.getLineSearch() == null) {
                solver.setLineSearch(ExperimentFactory.eINSTANCE.createLineSearchConfiguration());
            }
            change.accept(solver.getLineSearch());
            if (Configurations.summary(solver.getLineSearch()).isEmpty()) {
                solver.eUnset(Literals.SOLVER_CONFIGURATION__LINE_SEARCH);
            }
        });
    }

    static void dropUndeclared(Configuration configuration, Optional<Entry> entry) {
        configuration
                .getParameters()
                .removeIf(value -> entry.flatMap(known -> known.findParameter(nameOf(value)))
                        .isEmpty());
    }

    void edit(Consumer<Configuration> change) {
        editor.accept(change);
    }

    /**
     * Adds a field for each declared parameter, and one for each unknown name in the file, so that it can be cleared.
     *
     * @param preferred defaults that replace the declared ones
     */
    void add(Optional<Entry> entry, Map<String, String> preferred) {
        List<Parameter> declared = entry.map(Entry::parameters).orElse(List.of());
        Optional<Entry> typed = entry.filter(Entry::takesFormulas);
        typed.ifPresent(this::addFormulas);
        for (Parameter parameter : declared) {
            if (parameter.type() == Parameter.Type.FORMULA) {
                continue;
            }
            String standard = preferred.getOrDefault(
                    parameter.name(), parameter.defaultText().orElse(parameter.isRequired() ? "required" : "unset"));
            String tip = parameter.meaning() + "\nAllowed: " + parameter.allowed() + "."
                    + (parameter.isVerbatim() ? "" : " Values set off by | make a sweep.");
            field(parameter.name(), parameter.choices(), standard, tip);
            if (parameter.type() == Parameter.Type.FILE) {
                page.browse(
                        () -> FileDialogs.askForFile("Choose a File"),
                        path -> edit(configuration -> set(configuration, parameter.name(), path)));
            }
        }
        if (typed.isEmpty()) {
            undeclared(entry)
                    .forEach(name ->
                            field(name, List.of(), "", "Not a parameter of this entry. Clear the field to remove it."));
        }
    }

    /** The formulas, a field for each parameter of the user's as soon as one names it, and the names to use. */
    private void addFormulas(Entry entry) {
        List<Parameter> formulas = entry.parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.FORMULA)
                .toList();
        List<Text> areas = new ArrayList<>();
        for (Parameter formula : formulas) {
            String name = formula.name();
            Text area = page.area(name, formula.meaning(), areas.isEmpty() ? MAIN_FORMULA_LINES : FORMULA_LINES);
            area.setFont(JFaceResources.getTextFont());
            page.track(name, area, formula.defaultText().orElse(""), () -> get(name), setter(name), owner(name));
            areas.add(area);
        }
        Control names = TermList.create(page.body(), entry.terms(), areas);
        DynamicRows rows = new DynamicRows(
                names,
                name -> field(
                        name, List.of(), "a number", "Your parameter " + name + ". Values set off by | make a sweep."));
        page.onRefresh(() -> {
            Set<String> own = Script.openNames(
                    formulas.stream().map(formula -> get(formula.name())).toList());
            own.removeAll(TermList.spellings(entry.terms()));
            own.removeIf(name -> entry.findParameter(name).isPresent());
            undeclared(Optional.of(entry)).forEach(own::add);
            rows.show(own);
        });
    }

    private Stream<String> undeclared(Optional<Entry> entry) {
        return values().map(ParameterFields::nameOf)
                .distinct()
                .filter(name ->
                        entry.flatMap(known -> known.findParameter(name)).isEmpty());
    }

    private void field(String name, List<String> choices, String standard, String tip) {
        page.setting(name, choices, standard, tip, () -> get(name), setter(name), owner(name));
    }

    private String get(String name) {
        return named(name).findFirst().map(ParameterValue::getValue).orElse("");
    }

    private Consumer<String> setter(String name) {
        return text -> edit(configuration -> set(configuration, name, text));
    }

    private Predicate<Finding> owner(String name) {
        return finding -> named(name).anyMatch(finding.subject()::equals);
    }

    private void set(Configuration configuration, String name, String text) {
        List<ParameterValue> existing = named(name).toList();
        configuration
                .getParameters()
                .removeAll(existing.stream().skip(text.isBlank() ? 0 : 1).toList());
        if (!text.isBlank()) {
            ParameterValue value =
                    existing.isEmpty() ? ExperimentFactory.eINSTANCE.createParameterValue() : existing.getFirst();
            value.setName(name);
            value.setValue(text);
            // The list holds each value once, so one that is there stays where it is.
            configuration.getParameters().add(value);
        }
    }

    private Stream<ParameterValue> values() {
        return current.get().stream().flatMap(configuration -> configuration.getParameters().stream());
    }

    private Stream<ParameterValue> named(String name) {
        return values().filter(value -> nameOf(value).equals(name));
    }

    private static String nameOf(ParameterValue value) {
        return Configurations.given(value.getName()).orElse("");
    }
}
