package org.talweg.ui.common.theme;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.talweg.catalog.Kind;

/**
 * The window's icons. The files are in the {@code icons} folder of the product's bundle, and must stay there under
 * their names, since the layouts saved in users' workspaces refer to them.
 */
public final class Icons {
    private Icons() {}

    /** The image of that name; shared, and not to be disposed. */
    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ImageDescriptor.createFromURL(
                            Platform.getProduct().getDefiningBundle().getEntry("icons/" + name + ".svg")));
        }
        return registry.get(key);
    }

    public static Image of(Kind kind) {
        return get(
                switch (kind) {
                    case SOLVER -> "solver";
                    case LINE_SEARCH -> "search";
                    case PROBLEM -> "problem";
                });
    }
}
