/** Test functions that the papers define or name, beyond the large collections. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.literature;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
