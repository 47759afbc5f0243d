package org.talweg.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talweg.catalog.Catalog;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Project;
import org.talweg.plugins.project.Template;

/** Makes jars from a generated project, with changes. */
final class Jars {
    static final String MANIFEST = "META-INF/MANIFEST.MF";

    private Jars() {}

    static Path project(Template template, Path folder) {
        template.write(folder, Template.idFor(folder), Catalog.load());
        return folder;
    }

    static Path build(Path project) {
        return new Project(project).build(note -> {}).file();
    }

    /** Replaces text that must be there. */
    static void edit(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(old), file + " lacks " + old);
        Files.writeString(file, text.replace(old, replacement));
    }

    /** A copy of a jar in which one file is edited. */
    static Path changed(Path jar, Path copy, String file, String old, String replacement) throws IOException {
        if (!jar.equals(copy)) {
            Files.copy(jar, copy);
        }
        try (var zip = FileSystems.newFileSystem(copy)) {
            if (MANIFEST.equals(file)) {
                Files.writeString(
                        zip.getPath(file),
                        Files.readString(zip.getPath(file)).replace("\r\n ", "").replace(",org", ",\r\n org"));
            }
            edit(zip.getPath(file), old, replacement);
        }
        return copy;
    }

    static void removeAll() {
        Plugins.list().stream().map(plugin -> plugin.id()).distinct().forEach(Plugins::remove);
    }
}
