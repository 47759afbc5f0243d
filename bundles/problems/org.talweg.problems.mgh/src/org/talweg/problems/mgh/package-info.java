/**
 * The 35 problems of J. J. Moré, B. S. Garbow and K. E. Hillstrom, ACM TOMS 7 (1981) 17–41; formulas are in plugin.xml.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.problems.mgh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
