/** The scalable functions of N. Andrei, Advanced Modeling and Optimization 10 (2008) 147–161. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.andrei;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
