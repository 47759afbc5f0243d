/** The built-in line searches, and the parts from which others can be made. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.linesearch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
