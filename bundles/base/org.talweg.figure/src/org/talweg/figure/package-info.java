/** Figures and tables, described without widgets, for the window and the exporters to draw. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.figure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
