/** The Explore perspective: Quick Solve, and the views of single runs. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.explore;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
