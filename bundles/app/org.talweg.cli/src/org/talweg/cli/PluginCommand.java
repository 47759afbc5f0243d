package org.talweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Kind;
import org.talweg.core.internal.ShellWords;
import org.talweg.plugins.Plugin;
import org.talweg.plugins.PluginJar;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Project;
import org.talweg.plugins.project.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugin",
        description =
                "Write, build, check, install and remove plug-ins: solvers, line searches and problems of your own.",
        subcommands = {
            PluginCommand.New.class,
            PluginCommand.Build.class,
            CheckCommand.class,
            PluginCommand.Install.class,
            PluginCommand.Remove.class,
            PluginCommand.ListAll.class
        })
final class PluginCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Command(name = "new", description = "Write a small project that works, to start from.")
    static final class New extends Subcommand {
        @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
        Path folder = Path.of("");

        @Option(names = "--kind", paramLabel = "KIND", description = "solver (the default), line-search or problems.")
        String kind = "solver";

        @Option(
                names = "--id",
                paramLabel = "ID",
                description = "The id of the plug-in and of what it adds. Default: the folder's name.")
        @Nullable
        String id;

        @Override
        public Integer call() {
            String chosen = given(id).orElseGet(() -> Template.idFor(folder));
            List<Path> sources = from("--kind", () -> Template.named(kind)).write(folder, chosen, loadCatalog());
            out().println("Wrote the project of " + chosen + ". It works as it is; to make it yours, edit");
            sources.forEach(source -> out().println("  " + source));
            out().println("  " + folder.resolve("plugin.xml"));
            out().println("Next: talweg plugin build " + quoted(folder));
            return Talweg.DONE;
        }
    }

    @Command(name = "build", description = "Compile a project into DIR/target/ID.jar. Needs no network.")
    static final class Build extends Subcommand {
        @Parameters(paramLabel = "DIR", description = "The project.")
        Path folder = Path.of("");

        @Override
        public Integer call() {
            Project project = new Project(folder);
            Plugins.load().forEach(this::warn);
            Path jar = project.build(note -> err().println("talweg: " + note)).file();
            out().println(jar);
            err().println("Next: talweg plugin check " + quoted(jar) + "; talweg plugin install " + quoted(jar));
            return Talweg.DONE;
        }
    }

    @Command(name = "install", description = "Install plug-ins for this user, in place of any other versions of them.")
    static final class Install extends Subcommand {
        @Parameters(paramLabel = "JAR", arity = "1..*", description = "A bundle.")
        List<Path> jars = new ArrayList<>();

        @Override
        public Integer call() {
            List<PluginJar> bundles = jars.stream().map(PluginJar::read).toList();
            out().println(Plugins.RIGHTS);
            for (PluginJar jar : bundles) {
                Optional<String> old = Plugins.installedVersion(jar.id());
                Plugin plugin = Plugins.install(jar.file());
                out().println("Installed " + plugin.id() + " " + plugin.version()
                        + old.map(" in place of "::concat).orElse("")
                        + (plugin.entries().isEmpty() ? "" : ": " + plugin.contents()));
            }
            Plugins.load().forEach(this::warn);
            return Talweg.DONE;
        }
    }

    @Command(name = "remove", description = "Remove installed plug-ins.")
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "ID", arity = "1..*", description = "As 'talweg plugin list' shows it.")
        List<String> ids = new ArrayList<>();

        @Override
        public Integer call() {
            for (String id : ids) {
                Plugins.remove(id);
                out().println("Removed " + id);
            }
            Plugins.load().forEach(this::warn);
            return Talweg.DONE;
        }
    }

    @Command(name = "list", description = "List the installed plug-ins, what they add, and what is wrong with any.")
    static final class ListAll extends Subcommand {
        @Option(names = "--json", description = "Print one JSON object a line.")
        boolean json;

        @Override
        public Integer call() {
            List<Plugin> plugins = Plugins.list();
            if (json) {
                plugins.forEach(plugin -> JsonLines.print(out(), asJson(plugin)));
            } else if (plugins.isEmpty()) {
                out().println("No plug-ins are installed in " + Plugins.folder());
            } else {
                PlainText.table(out(), plugins.stream().map(Plugin::summary).toList());
                plugins.forEach(plugin -> plugin.faults().forEach(out()::println));
            }
            return Talweg.DONE;
        }

        private static Map<String, Object> asJson(Plugin plugin) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("id", plugin.id());
            object.put("name", plugin.name());
            object.put("version", plugin.version());
            object.put("file", plugin.file().toString());
            object.put("solvers", plugin.ids(Kind.SOLVER));
            object.put("line_searches", plugin.ids(Kind.LINE_SEARCH));
            object.put("problems", plugin.ids(Kind.PROBLEM));
            object.put("faults", plugin.faults());
            return object;
        }
    }

    private static String quoted(Path path) {
        return ShellWords.quoted(path.toString());
    }
}
