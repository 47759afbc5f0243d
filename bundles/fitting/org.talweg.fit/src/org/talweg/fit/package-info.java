/** Fits a model to a table of observations by least squares. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.fit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
