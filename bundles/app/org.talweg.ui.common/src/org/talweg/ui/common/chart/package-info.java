/** Figures on the screen. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
