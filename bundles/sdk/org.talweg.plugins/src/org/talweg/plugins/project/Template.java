package org.talweg.plugins.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.talweg.catalog.Catalog;
import org.talweg.catalog.Kind;
import org.talweg.catalog.Suggestions;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.plugins.PluginJar;

/** The kinds of project that can be generated. Their files are in the folder {@code templates}. */
public enum Template {
    /** A conjugate gradient method. */
    SOLVER("solver", Kind.SOLVER, "Method"),
    /** A search for a Wolfe step. */
    LINE_SEARCH("line-search", Kind.LINE_SEARCH, "Search"),
    /** A collection of two problems. */
    PROBLEMS("problems", Kind.PROBLEM, "Valley", "Well");

    /** Where each common template goes. */
    private static final Map<String, String> COMMON = Map.of(
            "MANIFEST.MF.txt", "META-INF/MANIFEST.MF",
            "build.properties.txt", "build.properties",
            "pom.xml.txt", "pom.xml",
            "talweg.target.txt", "talweg.target",
            "project.txt", ".project",
            "classpath.txt", ".classpath",
            "resources.prefs.txt", ".settings/org.eclipse.core.resources.prefs",
            "gitignore.txt", ".gitignore",
            "README.md.txt", "README.md");

    private final String word;
    private final Kind kind;
    private final List<String> classes;

    Template(String word, Kind kind, String... classes) {
        this.word = word;
        this.kind = kind;
        this.classes = List.of(classes);
    }

    /**
     * The one that the command line calls so.
     *
     * @throws InputException if there is none
     */
    public static Template named(String word) {
        return Arrays.stream(values())
                .filter(template -> template.word.equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "kind",
                        word,
                        Arrays.stream(values()).map(template -> template.word).toList())));
    }

    /** The id that a folder's name suggests: "My Méthod" gives my-method. */
    public static String idFor(Path folder) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String id = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "my-plugin" : id;
    }

    /**
     * Writes a project, and returns its Java files.
     *
     * @param id of the plug-in, and of its solver, line search or collection
     * @throws InputException if the id is taken or cannot be one, or the folder holds something
     */
    public List<Path> write(Path folder, String id, Catalog catalog) {
        if (!id.matches(PluginJar.ID_PATTERN) || id.startsWith("-")) {
            throw new InputException("'" + id + "' cannot be an id: use letters, digits, - and _, with dots between");
        }
        catalog.entries(kind).stream()
                .filter(entry ->
                        id.equals(kind == Kind.PROBLEM ? entry.family() : entry.id()) && !id.equals(entry.bundle()))
                .findFirst()
                .ifPresent(entry -> {
                    throw new InputException(entry.bundle() + " already has the id " + id + "; choose another");
                });
        String[] present = folder.toFile().list((parent, name) -> !".git".equals(name));
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InputException(folder + " already exists, and is not an empty folder");
        }
        String letters = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        String javaPackage = "org.example." + (SourceVersion.isName(letters) ? letters : "plugin" + letters);
        Map<String, String> values = Map.of(
                "id",
                id,
                "package",
                javaPackage,
                "use",
                use(id),
                "site",
                Path.of(System.getProperty("talweg.site", "site"))
                        .toAbsolutePath()
                        .toUri()
                        .toASCIIString()
                        .replace("&", "%26"));
        COMMON.forEach((template, name) -> fill(template, folder.resolve(name), values));
        fill(word + ".xml.txt", folder.resolve("plugin.xml"), values);
        Path sources = folder.resolve("src").resolve(javaPackage.replace('.', '/'));
        return classes.stream()
                .map(name -> fill(name + ".java.txt", sources.resolve(name + ".java"), values))
                .toList();
    }

    private String use(String id) {
        return switch (this) {
            case SOLVER -> "--problem rosenbrock --solver " + id;
            case LINE_SEARCH -> "--problem rosenbrock --solver bfgs --line-search " + id;
            case PROBLEMS -> "--problem " + id + "-valley --problem " + id + "-well";
        };
    }

    private static Path fill(String template, Path file, Map<String, String> values) {
        try (InputStream bytes = Template.class.getResourceAsStream("templates/" + template)) {
            String text = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
            for (Map.Entry<String, String> value : values.entrySet()) {
                text = text.replace("{{" + value.getKey() + "}}", value.getValue());
            }
            Files.createDirectories(file.getParent());
            FileAccess.replace(file, text);
            return file;
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }
}
