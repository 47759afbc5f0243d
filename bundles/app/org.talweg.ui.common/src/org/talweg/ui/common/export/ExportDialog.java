package org.talweg.ui.common.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.talweg.core.FileAccess;
import org.talweg.core.InputException;
import org.talweg.export.ExportResult;
import org.talweg.export.Format;
import org.talweg.export.drawing.Sheet;
import org.talweg.ui.common.Messages;
import org.talweg.ui.common.jobs.UiThread;
import org.talweg.ui.common.services.ExportSettings;

/** Asks for a format, its options and a file, and then writes that file in the background. */
public abstract class ExportDialog extends Dialog {
    private static final String FAILED = "Cannot Export";
    private static final int FIELD_WIDTH = 420;

    private final ExportSettings settings = PlatformUI.getWorkbench().getService(ExportSettings.class);

    private final String title;
    private final List<Format> formats;
    private final Path stem;
    private final List<Path> sources;
    private final Map<Control, BooleanSupplier> conditions = new LinkedHashMap<>();
    private Format format;
    private String file;

    protected ExportDialog(Shell parent, String title, List<Format> formats, Path stem, List<Path> sources) {
        super(parent);
        this.title = title;
        this.formats = formats;
        this.stem = stem.toAbsolutePath();
        this.sources = sources;
        format = formats.getFirst();
        file = stem.toAbsolutePath() + format.extension();
    }

    /** Adds the rows between the format and the figure's size, with {@link #row}; there need be none. */
    protected void createOptions(Composite form) {}

    /** Captures the present choices. The function makes the export on another thread, given a test for cancellation. */
    protected abstract Function<BooleanSupplier, ExportResult> prepare(Sheet sheet);

    protected final Format format() {
        return format;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Save", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite form = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(10, 6)
                .applyTo(form);
        Combo kinds = row(form, "Format", () -> true, one -> new Combo(one, SWT.READ_ONLY));
        formats.forEach(one -> kinds.add(one.label()));
        kinds.select(0);
        createOptions(form);
        createSize(row(form, "Width", () -> format.isFigure(), ExportDialog::threeColumns));
        Text name = createFile(row(form, "File", () -> true, ExportDialog::threeColumns));
        kinds.addListener(SWT.Selection, event -> {
            String bare = Format.ofName(file)
                    .map(old ->
                            file.substring(0, file.length() - old.extension().length()))
                    .orElse(file);
            format = formats.get(kinds.getSelectionIndex());
            name.setText(bare + format.extension());
            updateRows();
        });
        updateRows();
        return form;
    }

    /** A labelled control, which is there while the condition holds. */
    protected final <T extends Control> T row(
            Composite form, String label, BooleanSupplier condition, Function<Composite, T> factory) {
        Label caption = new Label(form, SWT.NONE);
        caption.setText(label);
        GridDataFactory.swtDefaults()
                .hint(convertWidthInCharsToPixels(10), SWT.DEFAULT)
                .applyTo(caption);
        T control = factory.apply(form);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        conditions.put(caption, condition);
        conditions.put(control, condition);
        return control;
    }

    /** Shows the rows that apply now. */
    protected final void updateRows() {
        conditions.forEach((control, condition) -> {
            control.setVisible(condition.getAsBoolean());
            ((GridData) control.getLayoutData()).exclude = !condition.getAsBoolean();
        });
        if (getShell().isVisible()) {
            getShell().layout(true, true);
            getShell().pack();
        }
    }

    private static Composite threeColumns(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(line);
        return line;
    }

    private void createSize(Composite line) {
        Spinner width = new Spinner(line, SWT.BORDER);
        width.setValues((int) settings.sheet().millimetres(), Sheet.NARROWEST, Sheet.WIDEST, 0, 5, 50);
        width.setToolTipText("About 85 mm for one column of two, and 150 mm for a page");
        new Label(line, SWT.NONE).setText("mm");
        Button titled = new Button(line, SWT.CHECK);
        titled.setText("With its title");
        titled.setSelection(settings.sheet().titled());
        GridDataFactory.swtDefaults().indent(20, 0).applyTo(titled);
        Listener keep = event -> settings.setSheet(
                new Sheet(width.getSelection(), settings.sheet().aspect(), titled.getSelection()));
        width.addListener(SWT.Modify, keep);
        titled.addListener(SWT.Selection, keep);
    }

    private Text createFile(Composite line) {
        Text name = new Text(line, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(1, SWT.DEFAULT)
                .applyTo(name);
        name.setText(file);
        name.addModifyListener(event -> file = name.getText());
        Button browse = new Button(line, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
            dialog.setText(title);
            dialog.setFilterExtensions("*" + format.extension());
            int cut = file.lastIndexOf(java.io.File.separatorChar) + 1;
            dialog.setFilterPath(file.substring(0, cut));
            dialog.setFileName(file.substring(cut));
            dialog.openDialog().ifPresent(name::setText);
        });
        return name;
    }

    /** The dialog stays open if the file's name cannot be used. */
    @Override
    protected void okPressed() {
        try {
            Path target = target();
            if (!Files.exists(target)
                    || MessageDialog.openConfirm(
                            getShell(), title, target.getFileName() + " already exists. Replace it?")) {
                save(prepare(format.isFigure() ? settings.sheet() : Sheet.STANDARD), target);
                super.okPressed();
            }
        } catch (InputException e) {
            MessageDialog.openError(getShell(), FAILED, Messages.sentence(String.valueOf(e.getMessage())));
        }
    }

    /** The file to write. If its extension is that of another figure format, that format is used. */
    private Path target() {
        String name = file.strip();
        if (name.isEmpty()) {
            throw new InputException("the file needs a name");
        }
        Format.ofName(name)
                .filter(named -> named.isFigure() && format.isFigure())
                .ifPresent(named -> format = named);
        boolean complete = Format.ofName(name).equals(Optional.of(format));
        Path target = stem.resolveSibling(FileAccess.path(complete ? name : name + format.extension()));
        if (!Files.isDirectory(target.getParent())) {
            throw new InputException("there is no folder " + target.getParent());
        }
        ExportResult.requireOverwritable(target, sources);
        return target;
    }

    private void save(Function<BooleanSupplier, ExportResult> export, Path target) {
        Display display = getShell().getDisplay();
        Job.create("Writing " + target.getFileName(), (ICoreRunnable)
                        monitor -> UiThread.post(display, write(export, target, monitor::isCanceled)))
                .schedule();
    }

    /** Writes the file, and returns what the UI thread is then to do. */
    private Runnable write(Function<BooleanSupplier, ExportResult> export, Path target, BooleanSupplier cancelled) {
        try {
            ExportResult output = export.apply(cancelled);
            output.save(target, sources);
            return () -> reportSaved(target, output.warnings());
        } catch (InputException e) {
            return () -> Messages.showError(FAILED, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return () -> {};
        }
    }

    private void reportSaved(Path target, List<String> warnings) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Optional.ofNullable(window.getActivePage().getActivePart())
                .map(part -> part instanceof IEditorPart editor
                        ? editor.getEditorSite().getActionBars()
                        : ((IViewPart) part).getViewSite().getActionBars())
                .ifPresent(bars -> bars.getStatusLineManager().setMessage("Saved " + target));
        if (!warnings.isEmpty()) {
            String text = warnings.stream().map(Messages::sentence).collect(Collectors.joining("\n"));
            MessageDialog.openWarning(window.getShell(), "Saved " + target.getFileName(), text.replace("&", "&&"));
        }
    }
}
