package org.talweg.plugins.project;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.talweg.core.InputException;

/** The compiler and the dependency analyser of the JDK that Talweg runs on. */
final class JdkTools {
    /** A line of jdeps: "org.example -> org.talweg.core not found". */
    private static final Pattern DEPENDENCY = Pattern.compile("(?m)^\\s+\\S+\\s+->\\s+(\\S+)");

    private JdkTools() {}

    /**
     * Compiles for the oldest Java that Talweg runs on, and returns the warnings.
     *
     * @throws InputException with the compiler's messages
     */
    static String compile(List<Path> sources, List<Path> classPath, Path classes) {
        List<String> arguments =
                new ArrayList<>(List.of("--release", "21", "-g", "-encoding", "UTF-8", "-proc:none", "-implicit:none"));
        arguments.addAll(List.of("-d", classes.toString(), "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        sources.forEach(source -> arguments.add(source.toString()));
        return run("javac", arguments);
    }

    /** The packages that the classes in a folder refer to. */
    static SortedSet<String> packagesUsedBy(Path classes) {
        return DEPENDENCY
                .matcher(run("jdeps", List.of("-verbose:package", classes.toString())))
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String run(String name, List<String> arguments) {
        ToolProvider tool = ToolProvider.findFirst(name)
                .orElseThrow(() -> new InputException(
                        "building needs a JDK, and " + System.getProperty("java.home") + " has no " + name));
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said);
        if (tool.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new InputException(said.toString().strip());
        }
        return said.toString().stripTrailing();
    }
}
