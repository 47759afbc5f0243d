package org.talweg.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.core.run.Reason;
import org.talweg.fit.model.Preset;
import org.talweg.reproduce.Papers;

/** The ids and parameters that commands, experiments and plug-ins name. */
final class IdFacts {
    private IdFacts() {}

    static Facts of(Catalog catalog) {
        Facts facts = new Facts();
        for (Kind kind : Kind.values()) {
            catalog.entries(kind).forEach(entry -> addEntry(facts, entry));
            for (IConfigurationElement element :
                    Platform.getExtensionRegistry().getConfigurationElementsFor(kind.extensionPoint())) {
                addShared(facts, element);
            }
        }
        new Papers(catalog).all().forEach(paper -> facts.add("paper " + paper.id(), "exists"));
        Preset.ALL.forEach(model -> facts.add("model " + model.id(), "exists"));
        Arrays.stream(Reason.values()).forEach(reason -> facts.add("reason " + reason.label(), "exists"));
        return facts;
    }

    private static void addEntry(Facts facts, Entry entry) {
        String subject = entry.kind().noun() + " " + entry.id();
        facts.add(subject, entry.kind() == Kind.PROBLEM ? "is in the collection " + entry.family() : "exists");
        entry.defaultLineSearch().ifPresent(search -> facts.add(subject, "takes a line search"));
        entry.terms().keySet().stream()
                .flatMap(spellings -> Arrays.stream(spellings.split(" or ")))
                .forEach(term -> facts.add(subject, "knows the term " + term));
        for (Parameter parameter : entry.parameters()) {
            facts.add(
                    subject,
                    "takes " + parameter.name() + " as "
                            + parameter.type().name().toLowerCase(Locale.ROOT));
            if (parameter.type() == Parameter.Type.CHOICE) {
                parameter.choices().forEach(choice -> facts.add(subject, "takes " + parameter.name() + "=" + choice));
            }
            if (parameter.isRequired()) {
                facts.addDuty(subject, "be given " + parameter.name());
            }
        }
    }

    /** What a plug-in's own declarations can refer to. */
    private static void addShared(Facts facts, IConfigurationElement element) {
        if (List.of("publication", "parameterGroup").contains(element.getName())) {
            String subject = element.getName() + " " + element.getAttribute("id");
            facts.add(subject, "exists");
            for (IConfigurationElement parameter : element.getChildren("parameter")) {
                facts.add(subject, "has " + parameter.getAttribute("name") + " as " + parameter.getAttribute("type"));
            }
        }
    }
}
