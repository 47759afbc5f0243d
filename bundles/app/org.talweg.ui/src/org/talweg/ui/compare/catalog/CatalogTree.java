package org.talweg.ui.compare.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.talweg.catalog.Entry;
import org.talweg.catalog.Kind;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.theme.Icons;

/** The entries that match a query, by kind and family. The viewer's input is the query. */
final class CatalogTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final CatalogService catalogs;

    record Group(String title, List<?> members) {}

    CatalogTree(CatalogService catalogs) {
        this.catalogs = catalogs;
    }

    private List<Entry> matches(Kind kind, String query) {
        return catalogs.withFolders().entries(kind).stream()
                .filter(entry -> entry.matches(query))
                .toList();
    }

    /** The entry with exactly that id, or else the first that matches. */
    Optional<Entry> firstMatch(String query) {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> matches(kind, query).stream())
                .min(Comparator.comparing(entry -> !entry.id().equalsIgnoreCase(query.strip())));
    }

    @Override
    public Object[] getElements(Object input) {
        String query = (String) input;
        return Stream.of(
                        new Group("Solvers", byFamily(matches(Kind.SOLVER, query))),
                        new Group("Line searches", byFamily(matches(Kind.LINE_SEARCH, query))),
                        new Group("Problems", byFamily(matches(Kind.PROBLEM, query))))
                .filter(group -> !group.members().isEmpty())
                .toArray();
    }

    private static List<Group> byFamily(List<Entry> entries) {
        return entries.stream()
                .map(Entry::family)
                .distinct()
                .map(family -> new Group(
                        family,
                        entries.stream()
                                .filter(entry -> entry.family().equals(family))
                                .toList()))
                .toList();
    }

    @Override
    public Object[] getChildren(Object element) {
        return element instanceof Group group ? group.members().toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof Group;
    }

    @Override
    public StyledString getStyledText(Object element) {
        if (element instanceof Entry entry) {
            return new StyledString(entry.id())
                    .append(entry.obstacle().isPresent() ? "  unavailable" : "", StyledString.DECORATIONS_STYLER)
                    .append("  " + entry.name(), StyledString.QUALIFIER_STYLER);
        }
        Group group = (Group) element;
        StyledString text = new StyledString(group.title());
        return group.members().getFirst() instanceof Entry
                ? text.append("  " + group.members().size(), StyledString.QUALIFIER_STYLER)
                : text;
    }

    @Override
    public @Nullable Image getImage(Object element) {
        return element instanceof Entry entry ? Icons.of(entry.kind()) : null;
    }
}
