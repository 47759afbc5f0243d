/** Draws figures with SWTChart. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
