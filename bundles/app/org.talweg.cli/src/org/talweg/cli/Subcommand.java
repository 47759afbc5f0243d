package org.talweg.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.talweg.catalog.Catalog;
import org.talweg.core.InputException;
import org.talweg.plugins.Plugins;
import org.talweg.reproduce.Papers;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands share: the output streams and the catalogue. */
abstract class Subcommand implements Callable<Integer> {
    @picocli.CommandLine.Spec
    @Nullable
    CommandSpec command;

    @picocli.CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    final PrintWriter out() {
        return Objects.requireNonNull(command).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(command).commandLine().getErr();
    }

    final void warn(String message) {
        err().println("talweg: warning: " + message);
    }

    Catalog loadCatalog() {
        Plugins.load().forEach(this::warn);
        Catalog catalog = Catalog.load();
        catalog.faults().forEach(this::warn);
        return catalog;
    }

    final Papers loadPapers(Catalog catalog) {
        Papers papers = new Papers(catalog);
        papers.faults().forEach(this::warn);
        return papers;
    }

    /** The value of an option, if it was given. */
    static <T> Optional<T> given(@Nullable T value) {
        return value == null ? Optional.empty() : Optional.of(value);
    }

    /** Does the work, putting the option's name before any error about its value. */
    static <T> T from(String option, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }

    static int threadCount(@Nullable Long asked, int standard) {
        if (asked == null) {
            return standard;
        }
        if (asked < 1 || asked > 4096) {
            throw new InputException("--threads must be from 1 to 4096, not " + asked);
        }
        return asked.intValue();
    }
}
