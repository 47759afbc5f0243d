package org.talweg.catalog;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.talweg.core.InputException;
import org.talweg.core.Parameters;
import org.talweg.core.problem.Problem;

/**
 * An entry with checked values for all its parameters, from which any number of instances can be made.
 *
 * @param entry the declaration
 * @param spec every parameter that has a value, in one canonical form
 * @param parameters what the constructor is given
 */
record Part(Entry entry, Spec spec, Parameters parameters) {
    /** An n of 0 leaves the size to the problem. */
    static Part of(Entry entry, Map<String, String> settings, int n) {
        Map<String, String> canonical = new LinkedHashMap<>();
        Parameters values =
                entry.kind() == Kind.PROBLEM && n > 0 ? constants(entry).with("n", n) : constants(entry);
        try {
            // The user's own parameters come last and by name, so that the order of typing changes no run's key.
            List<Parameter> all = new ArrayList<>(entry.parameters());
            new TreeMap<>(settings).forEach((name, text) -> {
                if (entry.findParameter(name).isEmpty()) {
                    all.add(entry.parameterFor(name, text));
                }
            });
            for (Parameter parameter : all) {
                Optional<String> text =
                        Optional.ofNullable(settings.get(parameter.name())).or(parameter::defaultText);
                if (text.isPresent()) {
                    Object value = parameter.valueOf(text.get(), n);
                    values = values.with(parameter.name(), value);
                    canonical.put(parameter.name(), parameter.textOf(value));
                } else if (parameter.isRequired()) {
                    throw new InputException(parameter.name() + " must be given");
                }
            }
        } catch (InputException e) {
            throw new InputException(subject(entry) + e.getMessage(), e);
        }
        return new Part(entry, new Spec(entry.id(), canonical), values);
    }

    /** With no values but those that the declaration fixes. */
    static Part ofConstants(Entry entry) {
        return new Part(entry, new Spec(entry.id(), Map.of()), constants(entry));
    }

    private static Parameters constants(Entry entry) {
        Parameters values = Parameters.NONE;
        for (Element constant : entry.element().children("constant")) {
            values = values.with(constant.required("name"), constant.text());
        }
        return values;
    }

    /** Calls the public constructor that takes {@link Parameters}, or else the one that takes nothing. */
    <T> T create(Class<T> type) {
        return create(type, Optional.empty());
    }

    /** The same, or if there is neither, the one that takes the parameters and the catalogue. */
    Problem createProblem(Catalog catalog) {
        return create(Problem.class, Optional.of(catalog));
    }

    /** The same for the class that another attribute names. The subject is put before its complaints. */
    <T> T create(Class<T> type, String attribute, String subject) {
        return create(type, attribute, subject, Optional.empty());
    }

    private <T> T create(Class<T> type, Optional<Catalog> catalog) {
        entry.obstacle().ifPresent(reason -> {
            throw new InputException(entry.kind().noun() + " " + entry.id() + " is unavailable: " + reason);
        });
        // A complaint about a surveyed file already begins with the file's path.
        return create(type, "class", entry.file().isPresent() ? "" : subject(entry), catalog);
    }

    private <T> T create(Class<T> type, String attribute, String subject, Optional<Catalog> catalog) {
        String className = entry.element().required(attribute);
        try {
            return construct(entry.element().contributor().loadClass(className).asSubclass(type), catalog);
        } catch (InvocationTargetException e) {
            Throwable cause = e.getTargetException();
            if (cause instanceof InputException) {
                throw new InputException(subject + cause.getMessage(), cause);
            }
            throw new BrokenExtensionException(
                    subject(entry) + className + " of " + entry.bundle() + " threw " + cause, cause);
        } catch (ExceptionInInitializerError e) {
            throw new BrokenExtensionException(
                    subject(entry) + className + " of " + entry.bundle() + " threw " + e.getCause()
                            + " as it was loaded",
                    e);
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            throw new BrokenExtensionException(
                    subject(entry) + entry.bundle() + " must have a public " + type.getSimpleName() + " " + className
                            + " with a public constructor that takes Parameters or nothing (" + e + ")",
                    e);
        }
    }

    private <T> T construct(Class<? extends T> implementation, Optional<Catalog> catalog)
            throws ReflectiveOperationException {
        if (hasConstructor(implementation, Parameters.class)) {
            return implementation.getConstructor(Parameters.class).newInstance(parameters);
        }
        if (catalog.isPresent()
                && !hasConstructor(implementation)
                && hasConstructor(implementation, Parameters.class, Catalog.class)) {
            return implementation
                    .getConstructor(Parameters.class, Catalog.class)
                    .newInstance(parameters, catalog.get());
        }
        return implementation.getConstructor().newInstance();
    }

    private static boolean hasConstructor(Class<?> implementation, Class<?>... parameterTypes) {
        return Arrays.stream(implementation.getConstructors())
                .anyMatch(constructor -> Arrays.equals(constructor.getParameterTypes(), parameterTypes));
    }

    private static String subject(Entry entry) {
        return entry.kind().noun() + " " + entry.id() + ": ";
    }
}
