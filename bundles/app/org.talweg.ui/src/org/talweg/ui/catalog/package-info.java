/** The view of the installed solvers, line searches and problems. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.catalog;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
