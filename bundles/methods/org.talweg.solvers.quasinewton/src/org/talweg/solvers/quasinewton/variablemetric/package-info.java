/** Scaled, self-scaling and factored updates of the Broyden class. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solvers.quasinewton.variablemetric;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
