package org.talweg.ui.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.talweg.core.InputException;
import org.talweg.core.Numbers;
import org.talweg.plugins.Plugin;
import org.talweg.plugins.PluginJar;
import org.talweg.plugins.Plugins;
import org.talweg.plugins.project.Project;
import org.talweg.plugins.project.Template;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.widgets.StyledTextPane;
import org.talweg.ui.common.widgets.TextTable;

/** Lists the user's plug-ins and changes them. It is modal, so that no run starts while their code is exchanged. */
public final class PluginsDialog extends Dialog {
    private static final String TITLE = "Plug-ins";

    private final CatalogService catalogs;
    private final List<Runnable> enablers = new ArrayList<>();
    private @Nullable TextTable table;
    private @Nullable StyledTextPane report;
    private List<Plugin> plugins = List.of();
    private Optional<Path> project = Optional.empty();
    private boolean busy;

    public PluginsDialog(Shell parent, CatalogService catalogs) {
        super(parent);
        this.catalogs = catalogs;
        setBlockOnOpen(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(860, 520);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        SashForm sash = new SashForm(area, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = new TextTable(sash, SWT.SINGLE);
        report = new StyledTextPane(sash);
        table().control().addListener(SWT.Selection, event -> {
            selected().ifPresent(plugin -> showReport(plugin.name(), details(plugin)));
            enablers.forEach(Runnable::run);
        });

        Composite side = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        button(side, "Install Jar…", () -> true, () -> askForJar().ifPresent(this::install));
        button(side, "Remove", () -> selected().isPresent(), () -> selected().ifPresent(this::remove));
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 16).applyTo(new Label(side, SWT.SEPARATOR | SWT.HORIZONTAL));
        button(side, "New Project…", () -> true, this::askForNewProject);
        button(
                side,
                "Build Project…",
                () -> true,
                () -> askForFolder("The Project to Build").ifPresent(this::build));
        button(side, "Build This Project", () -> project.isPresent(), () -> project.ifPresent(this::build));
        change("Loading…", () -> "");
        return area;
    }

    private void button(Composite parent, String text, BooleanSupplier applies, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        enablers.add(() -> button.setEnabled(!busy && applies.getAsBoolean()));
    }

    private Optional<Path> askForJar() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("The Plug-in to Install");
        dialog.setFilterExtensions("*.jar");
        return dialog.openDialog().map(Path::of);
    }

    private Optional<Path> askForFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText(title);
        project.ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog.openDialog().map(Path::of);
    }

    private void askForNewProject() {
        // GTK puts the default button last.
        String[] labels = {"Cancel", "Problems", "Line Search", "Solver"};
        List<Template> templates = List.of(Template.PROBLEMS, Template.LINE_SEARCH, Template.SOLVER);
        String question = "What is the plug-in to add? Next you choose an empty folder, whose name becomes its id.";
        int answer = new MessageDialog(
                        getShell(), "New Project", null, question, MessageDialog.QUESTION, labels.length - 1, labels)
                .open();
        if (answer > 0) {
            askForFolder("An Empty Folder for the Project")
                    .ifPresent(folder -> create(templates.get(answer - 1), folder));
        }
    }

    /** Writes a new project, which "Build This Project" then builds. */
    public void create(Template template, Path folder) {
        work("Writing " + folder + "…", () -> {
            List<Path> sources = template.write(folder, Template.idFor(folder), catalogs.declared());
            return () -> {
                project = Optional.of(folder);
                showReport(
                        "Wrote the project",
                        "It works as it is: press Build This Project. To make it yours, edit\n"
                                + sources.stream().map(source -> source + "\n").collect(Collectors.joining())
                                + folder.resolve("plugin.xml"));
            };
        });
    }

    private void build(Path folder) {
        project = Optional.of(folder);
        work("Building " + folder + "…", () -> {
            List<String> notes = new ArrayList<>();
            PluginJar jar = new Project(folder).build(notes::add);
            return () -> {
                showReport("Built " + jar.file(), String.join("\n", notes));
                confirmAndInstall(jar);
            };
        });
    }

    /** Installs a jar, if the user agrees once told of its rights. */
    public void install(Path file) {
        work("Reading " + file + "…", () -> {
            PluginJar jar = PluginJar.read(file);
            return () -> confirmAndInstall(jar);
        });
    }

    private void confirmAndInstall(PluginJar jar) {
        String question = "Install " + jar.id() + " " + jar.version()
                + plugins.stream()
                        .filter(old -> old.id().equals(jar.id()))
                        .findFirst()
                        .map(old -> " in place of " + old.version())
                        .orElse("")
                + "?\n\n" + Plugins.RIGHTS;
        if (MessageDialog.open(MessageDialog.WARNING, getShell(), TITLE, question, SWT.NONE, "Install", "Cancel")
                == 0) {
            change(
                    "Installing " + jar.id() + "…",
                    () -> "Installed " + Plugins.install(jar.file()).id() + "; it is in the catalogue now");
        }
    }

    private void remove(Plugin plugin) {
        if (MessageDialog.openConfirm(
                getShell(), TITLE, "Remove " + plugin.id() + "? This deletes " + plugin.file() + ".")) {
            change("Removing " + plugin.id() + "…", () -> {
                Plugins.remove(plugin.id());
                return "Removed " + plugin.id();
            });
        }
    }

    /** Makes a change that returns its headline, and then brings the list and the whole window up to date. */
    private void change(String busyText, Supplier<String> action) {
        work(busyText, () -> {
            try {
                String done = action.get();
                List<Plugin> now = Plugins.list();
                return () -> show(now, done);
            } finally {
                catalogs.reload();
            }
        });
    }

    /** Does the task in a job, and then runs what it returns on the UI thread. */
    private void work(String busyText, Supplier<Runnable> task) {
        busy = true;
        enablers.forEach(Runnable::run);
        showReport(busyText, "");
        Shell shell = getShell();
        Display display = shell.getDisplay();
        Job.createSystem(busyText, monitor -> {
                    Runnable followUp = attempt(task);
                    UiThread.post(display, () -> {
                        if (!shell.isDisposed()) {
                            busy = false;
                            followUp.run();
                        }
                        if (!shell.isDisposed()) {
                            enablers.forEach(Runnable::run);
                        }
                    });
                })
                .schedule();
    }

    private Runnable attempt(Supplier<Runnable> task) {
        try {
            return task.get();
        } catch (InputException e) {
            return () -> showReport("That did not work", Messages.sentence(String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            ILog.of(PluginsDialog.class).error(TITLE, e);
            return () -> showReport("Internal error", e.toString());
        }
    }

    private void show(List<Plugin> now, String done) {
        plugins = now;
        table().show(
                        List.of("Id", "Version", "State", "Adds"),
                        now.stream().map(Plugin::summary).toList());
        showReport(
                done.isEmpty() ? Numbers.count(now.size(), "plug-in") + " in " + Plugins.folder() : done,
                now.isEmpty() && done.isEmpty()
                        ? "A plug-in adds solvers, line searches or problems. Install one, or start your own."
                        : faults(now.stream().flatMap(plugin -> plugin.faults().stream())));
    }

    private static String details(Plugin plugin) {
        return plugin.file() + "\n" + (plugin.entries().isEmpty() ? "" : "Adds " + plugin.contents() + "\n")
                + faults(plugin.faults().stream());
    }

    private static String faults(Stream<String> faults) {
        return faults.map(Messages::sentence).collect(Collectors.joining("\n"));
    }

    private void showReport(String headline, String text) {
        StyledTextPane output = Objects.requireNonNull(report);
        output.clear();
        output.append(headline + "\n", SWT.BOLD);
        output.append(text, SWT.NORMAL);
    }

    private Optional<Plugin> selected() {
        int index = table().control().getSelectionIndex();
        return index < 0 || index >= plugins.size() ? Optional.empty() : Optional.of(plugins.get(index));
    }

    private TextTable table() {
        return Objects.requireNonNull(table);
    }
}
