package org.talweg.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks the user for files and folders. */
public final class FileDialogs {
    private FileDialogs() {}

    /** Asks where to save; the extension is added if the user leaves it out. */
    public static Optional<Path> askWhereToSave(String title, Path suggestion, String extension) {
        Shell parent = Messages.parentShell();
        FileDialog dialog = new FileDialog(parent, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions("*" + extension);
        dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
        dialog.setFileName(suggestion.getFileName().toString());
        return dialog.openDialog()
                .map(name -> Path.of(name.endsWith(extension) ? name : name + extension))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                parent, title, file.getFileName() + " already exists. Replace it?"));
    }

    /** Asks for a file that exists. */
    public static Optional<Path> askForFile(String title) {
        return forOpening(title).openDialog().map(Path::of);
    }

    /** A dialog that asks for a file that exists, for a caller that adds filters to it. */
    public static FileDialog forOpening(String title) {
        FileDialog dialog = new FileDialog(Messages.parentShell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(startingFolder());
        return dialog;
    }

    /** Asks for a folder that exists. */
    public static Optional<Path> askForFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Messages.parentShell());
        dialog.setFilterPath(startingFolder());
        dialog.setText(title);
        return dialog.openDialog().map(Path::of);
    }

    /** Moves a suggested path to the home folder if it is in {@link UiStorage#folder}, where no user would look. */
    public static Path outsideHiddenFolder(Path suggestion) {
        return suggestion.startsWith(UiStorage.folder())
                ? Path.of(System.getProperty("user.home")).resolve(suggestion.getFileName())
                : suggestion;
    }

    /** Without one, GTK would start among its recent files, where no folder can be made or typed. */
    private static String startingFolder() {
        return RecentFiles.list().stream()
                .findFirst()
                .map(file -> String.valueOf(outsideHiddenFolder(file).getParent()))
                .orElse(System.getProperty("user.home"));
    }
}
