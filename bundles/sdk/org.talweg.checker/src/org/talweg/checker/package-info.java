/** Tries a solver, line search or problem on cases that show faults, and says in plain words what it finds. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.checker;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
