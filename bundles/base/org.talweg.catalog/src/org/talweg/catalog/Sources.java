package org.talweg.catalog;

import java.util.function.Consumer;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;

/** The entries that {@code <source>} elements make of the user's settings. */
final class Sources {
    private Sources() {}

    static boolean isSource(Element element) {
        return "source".equals(element.tag());
    }

    /** Hands over each element that the source declares, and a sentence for each setting that is left out. */
    static void read(Kind kind, Element source, Consumer<Element> add, Consumer<String> fault) {
        try {
            String prefix = source.required("settings");
            SettingsFile.withPrefix(prefix).forEach((name, value) -> {
                try {
                    create(source)
                            .declare(kind, name, value)
                            .ifPresent(declaration -> add.accept(Element.of(declaration, source.contributor())));
                } catch (RuntimeException | LinkageError e) {
                    fault.accept("the setting " + prefix + name + " is passed over: "
                            + (e instanceof InputException ? e.getMessage() : e));
                }
            });
        } catch (InputException e) {
            fault.accept("the settings for " + source.bundle() + " are passed over: " + e.getMessage());
        }
    }

    private static EntrySource create(Element source) {
        try {
            return source.contributor()
                    .loadClass(source.required("class"))
                    .asSubclass(EntrySource.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InputException("the source of " + source.bundle() + " cannot be created (" + e + ")", e);
        }
    }
}
