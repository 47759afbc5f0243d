/** The step rules that single papers define for their own methods. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.linesearch.steprules;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
