/** Quasi-Newton methods: d = −Hg, with an estimate H of the inverse Hessian that is updated from s and y. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solvers.quasinewton;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
