/** Tables, text panes and small controls. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
