package org.talweg.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Classification;
import org.talweg.catalog.Entry;
import org.talweg.catalog.FolderCollection;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Parameter;
import org.talweg.catalog.ProblemSetup;
import org.talweg.catalog.Spec;
import org.talweg.catalog.internal.CatalogInternals;
import org.talweg.core.InputException;
import org.talweg.model.ProblemSelection;

/** The entries that a problem selection stands for. */
public final class ProblemChoice {
    private ProblemChoice() {}

    /** The one problem that is selected, with the parameters of its file if it has one; nothing if it is unknown. */
    public static Optional<Entry> entry(ProblemSelection selection, Catalog catalog) {
        try {
            return Configurations.given(selection.getId()).map(id -> single(selection, id, catalog));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The collection of files that the selection draws on, if it does. */
    public static Optional<FolderCollection> folderCollection(ProblemSelection selection, Catalog catalog) {
        return catalog.folderCollections().stream()
                .filter(collection -> Configurations.given(selection.getId())
                                .filter(collection::claims)
                                .isPresent()
                        || Configurations.given(selection.getCollection())
                                .filter(collection.id()::equals)
                                .isPresent())
                .findFirst();
    }

    /** The problem at that size, or else at its standard one. If both fail, the first error is thrown. */
    public static ProblemSetup preferringSize(Catalog catalog, Spec spec, int n) {
        try {
            return catalog.problem(spec, OptionalLong.of(n));
        } catch (InputException atThatSize) {
            try {
                return catalog.problem(spec, OptionalLong.empty());
            } catch (InputException atStandardSize) {
                throw atThatSize;
            }
        }
    }

    /** The selection's own folder takes the place of the user's. */
    static Catalog catalogFor(ProblemSelection selection, Catalog catalog) {
        return Configurations.given(selection.getFolder())
                .map(folder -> catalog.withFolder(
                        folderCollection(selection, catalog)
                                .orElseThrow(() -> new InputException(
                                        "a folder goes with a collection of files, or one of its problems"))
                                .id(),
                        Locations.resolve(selection, folder)))
                .orElse(catalog);
    }

    /** The selected problems; at least one. Files of a collection that cannot be used are reported to {@code note}. */
    static List<Entry> entries(ProblemSelection selection, Catalog catalog, Consumer<String> note) {
        Optional<String> id = Configurations.given(selection.getId());
        Optional<String> collection = Configurations.given(selection.getCollection());
        Optional<String> pattern = Configurations.given(selection.getClassification());
        if (id.isPresent() == collection.isPresent()) {
            throw new InputException("a problem needs either an id or a collection");
        }
        if (id.isPresent()) {
            if (pattern.isPresent()) {
                throw new InputException("a classification selects from a collection, not from one problem");
            }
            Entry entry = single(selection, id.get(), catalog);
            entry.requireReadable();
            return List.of(entry);
        }
        if (!selection.getParameters().isEmpty()) {
            throw new InputException("a collection takes no parameters; select the problem by its id");
        }
        if (Configurations.given(selection.getLabel()).isPresent()) {
            throw new InputException("a collection takes no label; its problems go by their ids");
        }
        List<Entry> members = catalogFor(selection, catalog).collection(collection.get());
        List<Entry> selected =
                pattern.map(text -> new Classification(text).select(members)).orElse(members);
        selected.forEach(entry -> CatalogInternals.skipNote(entry).ifPresent(note));
        List<Entry> usable =
                selected.stream().filter(entry -> entry.refusal().isEmpty()).toList();
        if (usable.isEmpty()) {
            throw new InputException("the collection " + collection.get() + " has no problem that can be used"
                    + pattern.map(" with the classification "::concat).orElse(""));
        }
        return usable;
    }

    private static Entry single(ProblemSelection selection, String id, Catalog catalog) {
        Entry entry = catalogFor(selection, catalog).get(Kind.PROBLEM, id);
        return selection.getParameters().stream()
                .filter(value -> entry.content()
                        .filter(content -> content.type() == Parameter.Type.FILE)
                        .filter(content -> Configurations.given(value.getName())
                                .filter(content.name()::equals)
                                .isPresent())
                        .isPresent())
                .flatMap(value -> Configurations.given(value.getValue()).stream())
                .findFirst()
                .map(path -> entry.withFile(Locations.resolve(selection, path)))
                .orElse(entry);
    }
}
