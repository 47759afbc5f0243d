/** The inner loops behind {@link org.talweg.core.math.Vectors}, in plain Java and on the Vector API. Internal. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.core.kernels;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
