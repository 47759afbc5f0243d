package org.talweg.ui.external;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.talweg.ui.common.WindowHandler;
import org.talweg.ui.common.services.CatalogService;

/** The user's external programs and the settings that go with them. Each change takes effect at once. */
public final class ProgramsDialog extends Dialog {
    private static final int WIDTH = 680;

    private final CatalogService catalogs;

    /** The handler of File > External Programs. */
    public static final class Open extends WindowHandler {
        @Override
        protected void run(IWorkbenchWindow window) {
            new ProgramsDialog(window.getShell(), window.getService(CatalogService.class)).open();
        }
    }

    private ProgramsDialog(Shell parent, CatalogService catalogs) {
        super(parent);
        this.catalogs = catalogs;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("External Programs");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 10).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(area);
        new ProgramsForm(area, catalogs);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    }
}
