/** Solvers and objectives that are other programs, and the user's settings that name them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.external;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
