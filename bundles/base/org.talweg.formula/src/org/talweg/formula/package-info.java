/** The problem {@code formula}: a typed function whose sums and products become compiled loops. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.formula;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
