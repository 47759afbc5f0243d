/** The dialogs that export results and save a chart. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
