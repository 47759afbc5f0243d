/** Vector kernels whose results do not depend on the processor or the number of threads. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.math;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
