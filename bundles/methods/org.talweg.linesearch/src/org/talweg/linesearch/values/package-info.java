/** Searches that minimise along a line from values alone, over both signs of the step. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.linesearch.values;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
