/** Compiles graphs to bytecode. The code can do arithmetic on the arrays that it is given, and nothing else. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.formula.code;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
