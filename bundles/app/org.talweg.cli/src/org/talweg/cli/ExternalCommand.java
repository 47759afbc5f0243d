package org.talweg.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.external.Adapter;
import org.talweg.external.Program;
import org.talweg.external.Programs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "external",
        description = "Add solvers and objectives that are programs of your own, in Python or any language.",
        subcommands = {
            ExternalCommand.Add.class,
            ExternalCommand.Refresh.class,
            ExternalCommand.Remove.class,
            ExternalCommand.Show.class,
            ExternalCommand.WriteAdapter.class
        })
final class ExternalCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("external needs one of add, refresh, remove, list and adapter");
    }

    private static String summary(Program program) {
        return "The " + program.kind().noun() + " " + program.id() + " runs " + program.commandLine();
    }

    @Command(
            name = "add",
            modelTransformer = Add.class,
            description = "Start a program once to learn what it is, and give it an id. It runs with your rights.")
    static final class Add extends Subcommand implements picocli.CommandLine.IModelTransformer {
        @Parameters(index = "0", paramLabel = "ID", description = "Its id in commands and experiments.")
        String id = "";

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "COMMAND",
                description = "A .py file or a program, with its arguments. It will run in the present folder.")
        List<String> words = new ArrayList<>();

        /** Options after the id are the program's. */
        @Override
        public CommandSpec transform(@Nullable CommandSpec spec) {
            Objects.requireNonNull(spec).parser().stopAtPositional(true);
            return spec;
        }

        @Override
        public Integer call() {
            List<String> given = "--".equals(words.getFirst()) ? words.subList(1, words.size()) : words;
            out().println(summary(Programs.add(id, given, Path.of(""))));
            return Talweg.DONE;
        }
    }

    @Command(name = "refresh", description = "Ask a program again for its parameters, after you have changed them.")
    static final class Refresh extends Subcommand {
        @Parameters(paramLabel = "ID", description = "An id from 'talweg external list'.")
        String id = "";

        @Override
        public Integer call() {
            out().println(summary(Programs.refresh(id)));
            return Talweg.DONE;
        }
    }

    @Command(name = "remove", description = "Forget an id. The program's files stay.")
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "ID", description = "An id from 'talweg external list'.")
        String id = "";

        @Override
        public Integer call() {
            Programs.remove(id);
            out().println(id + " is removed");
            return Talweg.DONE;
        }
    }

    @Command(name = "list", description = "List your programs.")
    static final class Show extends Subcommand {
        @Option(names = "--json", description = "Print one JSON object a line.")
        boolean json;

        @Override
        public Integer call() {
            // For its warnings of settings that cannot be used.
            loadCatalog();
            List<Program> programs = Programs.all();
            if (json) {
                programs.forEach(program -> JsonLines.print(out(), asJson(program)));
            } else if (programs.isEmpty()) {
                out().println("There are none; add one with 'talweg external add ID FILE.py'.");
            } else {
                PlainText.table(
                        out(),
                        programs.stream()
                                .map(program -> List.of(
                                        program.id(),
                                        program.kind().noun(),
                                        program.commandLine(),
                                        program.obstacle()
                                                .map("unavailable: "::concat)
                                                .orElse("")))
                                .toList());
            }
            return Talweg.DONE;
        }

        private static Map<String, Object> asJson(Program program) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("id", program.id());
            object.put("kind", program.kind().noun());
            object.put("command", program.words());
            object.put("folder", program.folder().toString());
            program.obstacle().ifPresent(reason -> object.put("unavailable", reason));
            return object;
        }
    }

    @Command(name = "adapter", description = "Write out talweg.py, the Python adapter, to read or to keep.")
    static final class WriteAdapter extends Subcommand {
        @Option(names = "--output", paramLabel = "FILE", description = "A file or folder, in place of standard output.")
        @Nullable
        Path output;

        @Override
        public Integer call() {
            given(output)
                    .map(path -> Files.isDirectory(path) ? path.resolve(Adapter.FILE) : path)
                    .ifPresentOrElse(
                            file -> FileAccess.replace(file, Adapter.text()), () -> out().print(Adapter.text()));
            return Talweg.DONE;
        }
    }
}
