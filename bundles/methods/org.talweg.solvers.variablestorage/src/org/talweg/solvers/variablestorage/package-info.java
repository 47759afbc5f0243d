/** Methods between conjugate gradients and BFGS, which use as much storage as they are given. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solvers.variablestorage;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
