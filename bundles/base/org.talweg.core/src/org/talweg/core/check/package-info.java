/** Checks of a problem and of a finished run. Their evaluations are outside the run's counts. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.check;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
