/** Conjugate gradients with a quasi-Newton matrix as preconditioner. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solvers.cg.preconditioned;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
