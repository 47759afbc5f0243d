package org.talweg.ui.common.services;

import org.talweg.export.drawing.Sheet;

/** The width and title option of the last exported figure, which are offered again so that a paper's figures match. */
public final class ExportSettings {
    private Sheet sheet = Sheet.STANDARD;

    public Sheet sheet() {
        return sheet;
    }

    public void setSheet(Sheet chosen) {
        sheet = chosen;
    }
}
