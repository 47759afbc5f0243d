/** The views of the runs: their table, heat map and convergence curves, and their export. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
