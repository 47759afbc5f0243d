package org.talweg.plugins.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.LineReader;
import org.talweg.plugins.PluginJar;

/** A project's MANIFEST.MF, read more leniently than a jar's: lines may be long, and the last need not end. */
final class ManifestFile {
    private final Path file;
    /** With their line breaks, so that writing them back keeps the layout. */
    private final Map<String, String> headers = new LinkedHashMap<>();

    ManifestFile(Path file) {
        this.file = file;
        try (LineReader lines = new LineReader(file)) {
            String name = "";
            for (Optional<String> next = lines.next(); next.isPresent(); next = lines.next()) {
                String line = next.get().stripTrailing();
                if (line.matches("\\w[\\w-]{0,69}:.*")) {
                    name = line.substring(0, line.indexOf(':'));
                    if (headers.put(name, line.substring(name.length() + 1).strip()) != null) {
                        throw lines.error(name + " is given twice");
                    }
                } else if (line.matches("\\s.*") && !name.isEmpty()) {
                    headers.merge(name, "\n " + line.substring(1), String::concat);
                } else if (!line.isEmpty()) {
                    throw lines.error("expected 'Name: value', or a space before a line that goes on from the last");
                }
            }
        }
    }

    /** The bundle's symbolic name. */
    String id() {
        return names(Constants.BUNDLE_SYMBOLICNAME).stream()
                .findFirst()
                .filter(id -> id.matches(PluginJar.ID_PATTERN))
                .orElseThrow(() -> new InputException(file + " has no valid Bundle-SymbolicName"));
    }

    /** What a header lists, without attributes. */
    List<String> names(String header) {
        if (value(header).isBlank()) {
            return List.of();
        }
        try {
            return Arrays.stream(ManifestElement.parseHeader(header, value(header)))
                    .flatMap(element -> Arrays.stream(element.getValueComponents()))
                    .toList();
        } catch (BundleException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Adds to Import-Package, in the file too, so that Tycho and Eclipse find the same. */
    void addImports(List<String> clauses) {
        if (!clauses.isEmpty()) {
            headers.merge(
                    Constants.IMPORT_PACKAGE,
                    String.join(",\n ", clauses),
                    (old, added) -> old.isBlank() ? added : old + ",\n " + added);
            FileAccess.replace(
                    file,
                    headers.entrySet().stream()
                            .map(header -> header.getKey() + ": " + header.getValue() + "\n")
                            .collect(Collectors.joining()));
        }
    }

    /** The jar's manifest, with that text for the word "qualifier" in the version. */
    Manifest forJar(String qualifier) {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.keySet().stream()
                .filter(name -> !value(name).isBlank())
                .forEach(name -> main.putValue(name, value(name)));
        main.computeIfPresent(
                new Attributes.Name(Constants.BUNDLE_VERSION),
                (name, version) -> version.toString().replaceFirst("\\.qualifier$", "." + qualifier));
        return manifest;
    }

    private String value(String header) {
        return headers.getOrDefault(header, "").replace("\n ", "");
    }
}
