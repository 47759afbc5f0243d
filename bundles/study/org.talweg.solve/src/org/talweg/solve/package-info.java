/** Minimises one problem and says what was found, for {@code talweg solve} and for Quick Solve. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.solve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
