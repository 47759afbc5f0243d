package org.talweg.ui.common.services;

import org.talweg.export.drawing.Sheet;

/** The width and title option of the last exported figure. They are offered again, as a paper's figures should match. */
public final class ExportSettings {
    private Sheet sheet = Sheet.STANDARD;

    public Sheet sheet() {
        return sheet;
    }

    public void setSheet(Sheet chosen) {
        sheet = chosen;
    }
}
