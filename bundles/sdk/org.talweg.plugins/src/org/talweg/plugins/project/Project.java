package org.talweg.plugins.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Constants;
import org.talweg.catalog.Suggestions;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.LineReader;
import org.talweg.plugins.Export;
import org.talweg.plugins.PluginJar;
import org.talweg.plugins.PluginXml;

/** A plug-in's folder, laid out as Eclipse does: META-INF/MANIFEST.MF, plugin.xml, build.properties and src. */
public final class Project {
    private static final String MANIFEST = JarFile.MANIFEST_NAME;
    private static final String DECLARATIONS = "plugin.xml";
    private static final Pattern ENCODING = Pattern.compile("^(<\\?xml[^>]*encoding=[\"'])([^\"']*)");
    /** Of every entry, so that the same sources give the same jar. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path folder;
    private final ManifestFile manifest;

    /**
     * Reads the manifest.
     *
     * @throws InputException if the folder is no project
     */
    public Project(Path folder) {
        if (!Files.isRegularFile(folder.resolve(MANIFEST))) {
            throw new InputException(
                    folder + " is no plug-in project, as it has no " + MANIFEST + "; 'talweg plugin new' writes one");
        }
        this.folder = folder;
        manifest = new ManifestFile(folder.resolve(MANIFEST));
    }

    /**
     * Compiles against the running product and the loaded plug-ins, and writes target/ID.jar. None of it is run.
     *
     * @param notes told of the compiler's warnings, and of imports that are added to the manifest
     * @throws InputException if there is a mistake in the project; no older jar is then left to be taken for the new
     */
    public PluginJar build(Consumer<String> notes) {
        Path jar = folder.resolve("target").resolve(manifest.id() + ".jar");
        try {
            Files.deleteIfExists(jar);
            Path work = Files.createTempDirectory("talweg-build");
            try {
                SortedMap<String, byte[]> contents = resources();
                Path classes = compile(work, notes);
                for (Path file : filesIn(classes)) {
                    contents.put(name(classes, file), Files.readAllBytes(file));
                }
                Set<String> own = classesIn(contents.keySet());
                Set<String> used = JdkTools.packagesUsedBy(classes);
                used.addAll(declaredPackages(contents, own));
                own.forEach(name -> used.remove(packageOf(name)));
                addImports(used, notes);
                Path draft = pack(contents, work.resolve(jar.getFileName()));
                PluginJar.read(draft).flaw().ifPresent(this::refuse);
                Files.createDirectories(jar.getParent());
                FileAccess.replace(jar, PluginJar.contentsOf(draft));
                return PluginJar.read(jar);
            } finally {
                try (Stream<Path> files = Files.walk(work)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw FileAccess.failure(
                    "build",
                    e instanceof FileSystemException at && at.getFile() != null ? Path.of(at.getFile()) : jar,
                    e);
        }
    }

    /** What lies among the sources, and what build.properties names in bin.includes. */
    private SortedMap<String, byte[]> resources() throws IOException {
        SortedMap<String, byte[]> contents = new TreeMap<>();
        for (Path file : filesIn(folder.resolve("src"))) {
            if (!isJava(file)) {
                contents.put(name(folder.resolve("src"), file), PluginJar.contentsOf(file));
            }
        }
        Properties settings = new Properties();
        Path listing = folder.resolve("build.properties");
        if (Files.exists(listing)) {
            try {
                settings.load(new StringReader(text(listing).replaceAll("(?m)[ \\t]+$", "")));
            } catch (IllegalArgumentException e) {
                throw new InputException(listing + ": " + e.getMessage(), e);
            }
        }
        for (String include : settings.getProperty("bin.includes", DECLARATIONS).split(",")) {
            Path path = folder.resolve(FileAccess.path(include.strip()));
            if (!Files.exists(path) || name(folder, path).startsWith("..")) {
                throw new InputException(
                        listing + ": bin.includes names " + include.strip() + ", which is not in the project");
            }
            for (Path file : name(folder, path).isEmpty() ? List.<Path>of() : filesIn(path)) {
                contents.put(
                        name(folder, file),
                        DECLARATIONS.equals(name(folder, file)) ? xml(file) : PluginJar.contentsOf(file));
            }
        }
        contents.remove(MANIFEST);
        return contents;
    }

    /** The compiler is given copies in UTF-8, since it stops at a byte-order mark. */
    private Path compile(Path work, Consumer<String> notes) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path source :
                filesIn(folder.resolve("src")).stream().filter(Project::isJava).toList()) {
            Path copy = work.resolve(name(folder, source));
            Files.createDirectories(copy.getParent());
            copies.add(Files.writeString(copy, text(source)));
        }
        Path classes = Files.createDirectory(work.resolve("classes"));
        if (copies.isEmpty()) {
            return classes;
        }
        List<Path> classPath = new ArrayList<>(libraries());
        classPath.addAll(Export.classPathWithout(manifest.id()));
        try {
            String warnings = JdkTools.compile(copies, classPath, classes);
            warnings.replace(work.toString(), folder.toString()).lines().forEach(notes);
        } catch (InputException e) {
            String errors = String.valueOf(e.getMessage()).replace(work.toString(), folder.toString());
            throw new InputException(
                    errors.matches("(?s).*package \\S+ does not exist.*")
                            ? errors + "\nA library goes in the project, in Bundle-ClassPath and in bin.includes."
                            : errors,
                    e);
        }
        return classes;
    }

    private List<Path> libraries() {
        return manifest.names(Constants.BUNDLE_CLASSPATH).stream()
                .filter(name -> name.endsWith(".jar"))
                .map(name -> folder.resolve(FileAccess.path(name)))
                .toList();
    }

    /** The names of the classes among the packed files, and in the libraries among them. */
    private Set<String> classesIn(Set<String> packed) throws IOException {
        List<String> own = new ArrayList<>(packed);
        for (Path library : libraries()) {
            if (!packed.contains(name(folder, library))) {
                throw new InputException(
                        library + " is in Bundle-ClassPath, but not in bin.includes of build.properties");
            }
            try (ZipFile zip = new ZipFile(library.toFile())) {
                zip.stream().map(ZipEntry::getName).forEach(own::add);
            }
        }
        return own.stream()
                .filter(name -> name.endsWith(".class"))
                .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The packages of the classes that plugin.xml names. Each must be the project's own, or another bundle's. */
    private Set<String> declaredPackages(Map<String, byte[]> contents, Set<String> own) throws IOException {
        Set<String> packages = new TreeSet<>();
        if (contents.containsKey(DECLARATIONS)) {
            PluginXml.flaw(new ByteArrayInputStream(contents.getOrDefault(DECLARATIONS, new byte[0])), name -> {
                        packages.add(packageOf(name));
                        return own.contains(name) || Export.holdsClass(name, manifest.id())
                                ? Optional.empty()
                                : Optional.of(Suggestions.unknown("class", name, own));
                    })
                    .ifPresent(this::refuse);
        }
        return packages;
    }

    private void refuse(String flaw) {
        throw new InputException(manifest.id() + " cannot be built: " + flaw);
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    private void addImports(Set<String> used, Consumer<String> notes) {
        List<String> clauses = Imports.missing(manifest, used);
        manifest.addImports(clauses);
        clauses.forEach(clause -> notes.accept(folder.resolve(MANIFEST) + " now imports " + clause));
    }

    /** The version's qualifier is a checksum, so that stored results tell which code gave them. */
    private Path pack(SortedMap<String, byte[]> contents, Path jar) throws IOException {
        CRC32 checksum = new CRC32();
        contents.values().forEach(checksum::update);
        ByteArrayOutputStream headers = new ByteArrayOutputStream();
        manifest.forJar(HexFormat.of().toHexDigits((int) checksum.getValue())).write(headers);
        Map<String, byte[]> entries = new LinkedHashMap<>(Map.of(MANIFEST, headers.toByteArray()));
        entries.putAll(contents);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(content.getValue());
            }
        }
        return jar;
    }

    /** As UTF-8, whichever form of Unicode an editor saved it in. A file that declares a code page is left so. */
    private static byte[] xml(Path file) throws IOException {
        String text = text(file);
        Matcher declared = ENCODING.matcher(text);
        return declared.find() && !declared.group(2).matches("(?i)utf.*")
                ? Files.readAllBytes(file)
                : declared.replaceFirst("$1UTF-8").getBytes(StandardCharsets.UTF_8);
    }

    private static String text(Path file) {
        try (LineReader lines = new LineReader(file)) {
            return Stream.generate(lines::next)
                    .takeWhile(Optional::isPresent)
                    .map(line -> line.orElseThrow() + "\n")
                    .collect(Collectors.joining());
        }
    }

    private static boolean isJava(Path file) {
        return file.toString().endsWith(".java");
    }

    /** Without hidden files, which editors and archivers leave about. */
    private static List<Path> filesIn(Path top) throws IOException {
        if (!Files.exists(top)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String name(Path top, Path file) {
        return top.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }
}
