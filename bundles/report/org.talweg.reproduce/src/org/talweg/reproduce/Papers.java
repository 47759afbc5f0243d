package org.talweg.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Publication;
import org.talweg.catalog.Suggestions;
import org.talweg.core.InputException;

/** The papers that the installed bundles contribute. A faulty one is left out and listed in {@link #faults}. */
public final class Papers {
    private static final String EXTENSION_POINT = "org.talweg.reproduce.papers";

    private final Map<String, Paper> byId = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Reads the extension registry as it is now; the catalogue gives the citations. */
    public Papers(Catalog catalog) {
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            String id = String.valueOf(element.getAttribute("id"));
            try {
                Publication publication = catalog.publication(id)
                        .orElseThrow(() -> new InputException("no bundle declares a <publication> with that id"));
                Study study = (Study) element.createExecutableExtension("class");
                if (byId.putIfAbsent(id, new Paper(id, publication, study)) != null) {
                    throw new InputException("another paper has that id");
                }
            } catch (CoreException | ClassCastException | InputException e) {
                faults.add("the paper '" + id + "' of "
                        + element.getContributor().getName() + " is left out: " + e.getMessage());
            }
        }
    }

    /** All of them, by id. */
    public List<Paper> all() {
        return List.copyOf(byId.values());
    }

    /**
     * The paper with that id.
     *
     * @throws InputException with the nearest ids, if there is none
     */
    public Paper get(String id) {
        Paper paper = byId.get(id);
        if (paper == null) {
            throw new InputException(Suggestions.unknown("paper", id, byId.keySet()));
        }
        return paper;
    }

    /** One sentence for each paper that was left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }
}
