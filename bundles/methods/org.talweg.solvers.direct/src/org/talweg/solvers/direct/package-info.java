/** Direct-search methods, which use values alone. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solvers.direct;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
