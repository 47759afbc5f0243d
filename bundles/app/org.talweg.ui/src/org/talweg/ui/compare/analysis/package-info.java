/** The views that compare solvers: profiles, statistics and robustness. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
