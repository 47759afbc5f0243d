package org.talweg.releng;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Publishes the product's solvers, line searches and problems as plain jars. Their poms are made from their manifests,
 * less what only OSGi needs. Arguments: the checkout, the product's plugins folder, the version, the output folder.
 */
public final class Library {
    private static final String GROUP = "org.talweg";
    private static final String WHOLE = "talweg-library";
    private static final Pattern OFFERED = Pattern.compile("org\\.talweg\\.(linesearch|solvers\\..*|problems\\..*)");
    private static final Pattern OSGI_ONLY = Pattern.compile("org\\.(eclipse|osgi)\\..*");

    /** The artifact of each bundle of others that the library needs. The target platform has its group and version. */
    private static final Map<String, String> ARTIFACTS =
            Map.of("org.ejml.core", "ejml-core", "org.ejml.ddense", "ejml-ddense", "org.objectweb.asm", "asm");

    private final Path root;
    private final String version;
    private final Path output;
    private final Map<String, Bundle> bundles = new TreeMap<>();

    private record Bundle(Path jar, Attributes headers) {
        /** The names in a header, without their attributes. */
        List<String> names(String header) {
            String clauses = headers.getValue(header);
            return clauses == null
                    ? List.of()
                    : Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                            .map(clause -> clause.split(";")[0].strip())
                            .toList();
        }
    }

    private record Artifact(String group, String id, String version) {
        String asDependency() {
            return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                    .formatted(group, id, version);
        }
    }

    private Library(Path root, Path plugins, String version, Path output) throws IOException {
        this.root = root;
        this.version = version;
        this.output = output;
        for (Path file : files(plugins)) {
            if (file.getParent().equals(plugins)) {
                try (JarFile jar = new JarFile(file.toFile(), false)) {
                    Bundle bundle = new Bundle(file, jar.getManifest().getMainAttributes());
                    bundles.put(bundle.names("Bundle-SymbolicName").getFirst(), bundle);
                }
            }
        }
    }

    /** See the class. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        new Library(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2], Path.of(arguments[3])).write();
    }

    private void write() throws IOException, NoSuchAlgorithmException {
        Path lib = Files.createDirectories(output.resolve("lib"));
        Set<String> members = members();
        for (String name : members) {
            Artifact artifact = artifact(name);
            Bundle bundle = bundles.get(name);
            Path plain = lib.resolve(artifact.id() + "-" + artifact.version() + ".jar");
            if (isOurs(name)) {
                Files.write(plain, zip(classes(bundle)));
                publish(name, ".jar", Files.readAllBytes(plain));
                publish(name, "-sources.jar", zip(sources(name)));
                publish(name, ".pom", pom(name, bundle.headers().getValue("Bundle-Name"), "jar", needs(name)));
            } else {
                Files.copy(bundle.jar(), plain);
            }
        }
        List<String> ours = members.stream().filter(Library::isOurs).toList();
        publish(WHOLE, ".pom", pom(WHOLE, "Talweg's solvers, line searches and problems", "pom", ours));
    }

    private static boolean isOurs(String name) {
        return name.startsWith(GROUP + ".");
    }

    private Set<String> members() {
        Set<String> members = new TreeSet<>();
        Deque<String> waiting = new ArrayDeque<>(
                bundles.keySet().stream().filter(OFFERED.asMatchPredicate()).toList());
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (members.add(name) && isOurs(name)) {
                waiting.addAll(needs(name));
            }
        }
        return members;
    }

    private List<String> needs(String name) {
        List<String> required = bundles.get(name).names("Require-Bundle");
        List<String> imported = bundles.get(name).names("Import-Package");
        return bundles.keySet().stream()
                .filter(other ->
                        !other.equals(name) && !OSGI_ONLY.matcher(other).matches())
                .filter(other -> required.contains(other)
                        || !Collections.disjoint(imported, bundles.get(other).names("Export-Package")))
                .toList();
    }

    private Artifact artifact(String name) throws IOException {
        if (isOurs(name)) {
            return new Artifact(GROUP, name, version);
        }
        String id = ARTIFACTS.getOrDefault(name, name);
        Matcher pinned = Pattern.compile(
                        "<groupId>([^<]+)</groupId><artifactId>" + Pattern.quote(id) + "</artifactId><version>([^<]+)<")
                .matcher(Files.readString(root.resolve("targetplatform/targetplatform.target")));
        if (!pinned.find()) {
            throw new IOException("the library needs the bundle " + name + ": name its artifact in ARTIFACTS");
        }
        return new Artifact(pinned.group(1), id, pinned.group(2));
    }

    private byte[] pom(String id, String title, String packaging, Collection<String> needed) throws IOException {
        StringBuilder dependencies = new StringBuilder();
        for (String name : needed) {
            dependencies.append(artifact(name).asDependency().indent(4));
        }
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>%s</groupId>
                  <artifactId>%s</artifactId>
                  <version>%s</version>
                  <packaging>%s</packaging>
                  <name><![CDATA[%s]]></name>
                  <licenses>
                    <license><name>EPL-2.0</name><url>https://www.eclipse.org/legal/epl-2.0/</url></license>
                  </licenses>
                  <dependencies>
                %s  </dependencies>
                </project>
                """.formatted(GROUP, id, version, packaging, title, dependencies).getBytes(StandardCharsets.UTF_8);
    }

    /** Without Tycho's own pom, which would contradict the published one. */
    private static Map<String, byte[]> classes(Bundle bundle) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (JarFile jar = new JarFile(bundle.jar().toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.getName().startsWith("META-INF/maven/")) {
                    entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        return entries;
    }

    private Map<String, byte[]> sources(String name) throws IOException {
        Path folder;
        try (Stream<Path> bundles = Files.walk(root.resolve("bundles"), 2)) {
            folder = bundles.filter(path -> path.endsWith(name))
                    .findFirst()
                    .orElseThrow()
                    .resolve("src");
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (Path file : files(folder)) {
            entries.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
        return entries;
    }

    private byte[] zip(Map<String, byte[]> entries) throws IOException {
        entries.put("META-INF/LICENSE", Files.readAllBytes(root.resolve("LICENSE")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private void publish(String id, String ending, byte[] content) throws IOException, NoSuchAlgorithmException {
        Path folder = Files.createDirectories(output.resolve(Path.of("maven", GROUP.replace('.', '/'), id, version)));
        String file = id + "-" + version + ending;
        Files.write(folder.resolve(file), content);
        Files.writeString(
                folder.resolve(file + ".sha1"),
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content)));
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
