/** The forms that test problems share, so that each problem states only its own formula. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.shapes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
