package org.talweg.ui.common.theme;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.talweg.catalog.Kind;

/** The window's icons, from this bundle's {@code icons} folder. */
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
                            FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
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
