package org.talweg.ui.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.core.internal.SettingsFile;
import org.talweg.core.run.Checkpoint;
import org.talweg.external.Adapter;
import org.talweg.external.Program;
import org.talweg.external.Programs;
import org.talweg.external.Pythons;
import org.talweg.external.TimeoutSetting;
import org.talweg.ui.common.FileDialogs;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.CatalogService;
import org.talweg.ui.common.widgets.TextTable;

/** The widgets of the {@link ProgramsDialog}, in three columns. */
final class ProgramsForm {
    private final Composite area;
    private final CatalogService catalogs;
    private final TextTable table;
    private final List<Button> forSelection = new ArrayList<>();
    private final Text id;
    private final Text command;
    private final Text folder;
    private final Text status;
    private List<Program> programs = List.of();
    private boolean busy;

    ProgramsForm(Composite area, CatalogService catalogs) {
        this.area = area;
        this.catalogs = catalogs;
        Label intro = new Label(area, SWT.WRAP);
        intro.setText("A solver or objective can be a Python script or any other program. It runs with your rights.");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(intro);
        table = new TextTable(area, SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 120)
                .applyTo(table.control());
        table.control().addListener(SWT.Selection, event -> showSelected());
        addSideButtons();

        id = field("Id", "my-method");
        new Label(area, SWT.NONE);
        command = field("Command", "a .py file or a program, with its arguments");
        button(
                area,
                "Browse…",
                () -> FileDialogs.askForFile("Choose the Program").ifPresent(this::propose));
        folder = field("Folder", "where it runs");
        folder.setText(System.getProperty("user.home", ""));
        button(area, "Add", this::add);

        GridDataFactory.fillDefaults().span(3, 1).applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
        Text python = setting("Python", Pythons.SETTING, "the first that has SciPy");
        button(area, "Set Python", () -> set(python, Pythons.SETTING, Pythons::remember, ProgramsForm::sciPyStatus));
        Text timeout =
                setting("Timeout", TimeoutSetting.SETTING, TimeoutSetting.STANDARD + " seconds without an answer");
        button(
                area,
                "Set Timeout",
                () -> set(timeout, TimeoutSetting.SETTING, TimeoutSetting::remember, () -> "The timeout is set."));

        status = new Text(area, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        status.setBackground(area.getBackground());
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(100, 4 * status.getLineHeight())
                .applyTo(status);
        show(List.of());
        work("Looking for SciPy…", false, ProgramsForm::sciPyStatus);
    }

    private void addSideButtons() {
        Composite side = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        Button refresh = button(
                side,
                "Refresh",
                () -> selected()
                        .ifPresent(program -> work(
                                "Starting it…",
                                true,
                                () -> Programs.refresh(program.id()).id() + " is up to date.")));
        refresh.setToolTipText("Ask the program again for its parameters");
        forSelection.add(refresh);
        forSelection.add(button(
                side,
                "Remove",
                () -> selected()
                        .ifPresent(program -> work("Removing…", true, () -> {
                            Programs.remove(program.id());
                            return program.id() + " is removed. Its files stay.";
                        }))));
        button(
                side,
                "Save Adapter…",
                () -> FileDialogs.askWhereToSave(
                                "Save the Python Adapter", Path.of(Adapter.FILE).toAbsolutePath(), ".py")
                        .ifPresent(file ->
                                Messages.attempt("Cannot Save", () -> FileAccess.replace(file, Adapter.text()))));
    }

    private static String sciPyStatus() {
        return new Pythons()
                .obstacle()
                .map(reason -> "SciPy's solvers are unavailable: " + reason + ".")
                .orElseGet(() -> "SciPy's solvers run in " + Pythons.withSciPy() + ".");
    }

    private Text field(String label, String hint) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private Text setting(String label, String name, String hint) {
        Text text = field(label, hint);
        try {
            text.setText(SettingsFile.get(name).orElse(""));
        } catch (InputException e) {
            // The status line tells of settings that cannot be read.
            text.setEnabled(false);
        }
        return text;
    }

    private Button button(Composite parent, String label, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void propose(Path file) {
        command.setText(Programs.commandLine(List.of(file.toString())));
        folder.setText(String.valueOf(file.getParent()));
        if (id.getText().isBlank()) {
            id.setText(String.valueOf(file.getFileName())
                    .replaceFirst("\\.[^.]*$", "")
                    .replaceAll("[^A-Za-z0-9]+", "-"));
        }
    }

    private Optional<Program> selected() {
        int index = table.control().getSelectionIndex();
        return index < 0 || index >= programs.size() ? Optional.empty() : Optional.of(programs.get(index));
    }

    /** Copies the selected program into the fields, so that Add replaces it. */
    private void showSelected() {
        forSelection.forEach(button -> button.setEnabled(selected().isPresent()));
        selected().ifPresent(program -> {
            id.setText(program.id());
            command.setText(program.commandLine());
            folder.setText(program.folder().toString());
        });
    }

    private void add() {
        String name = id.getText().strip();
        String line = command.getText();
        String place = folder.getText().strip();
        work("Starting it, to learn what it is…", true, () -> {
            Program program = Programs.add(name, Programs.words(line), FileAccess.path(place));
            return "The " + program.kind().noun() + " " + name + " is in the catalogue.";
        });
    }

    private void set(Text field, String name, Consumer<String> setter, Supplier<String> result) {
        String value = field.getText().strip();
        work("Checking…", true, () -> {
            if (value.isEmpty()) {
                SettingsFile.set(name, Optional.empty());
            } else {
                setter.accept(value);
            }
            return result.get();
        });
    }

    /** Does the work in a job, one change at a time, and shows its message. Closing the dialog cancels it. */
    private void work(String busyText, boolean changes, Supplier<String> work) {
        if (busy) {
            return;
        }
        busy = changes;
        status.setText(busyText);
        Display display = area.getDisplay();
        Job job = Job.create("External programs", monitor -> {
            String message = attempt(work, changes ? monitor::isCanceled : () -> false);
            List<Program> now = readPrograms();
            if (changes) {
                catalogs.reload();
            }
            UiThread.post(display, () -> finish(busyText, changes, message, now));
        });
        area.addDisposeListener(event -> job.cancel());
        job.setSystem(true);
        job.schedule();
    }

    private void finish(String busyText, boolean changed, String message, List<Program> now) {
        if (changed) {
            busy = false;
        }
        if (!area.isDisposed() && status.getText().equals(busyText)) {
            status.setText(message);
            show(now);
        }
    }

    private static String attempt(Supplier<String> work, BooleanSupplier cancelled) {
        Runnable check = () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        try {
            return Checkpoint.during(check, work);
        } catch (InputException e) {
            return Messages.sentence(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return "Cancelled.";
        }
    }

    private static List<Program> readPrograms() {
        try {
            return Programs.all();
        } catch (InputException e) {
            return List.of();
        }
    }

    private void show(List<Program> now) {
        programs = now;
        table.show(
                List.of("Id", "Kind", "Command"),
                now.stream()
                        .map(program -> List.of(program.id(), program.kind().noun(), program.commandLine()))
                        .toList());
        forSelection.forEach(button -> button.setEnabled(selected().isPresent()));
    }
}
