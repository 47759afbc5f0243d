/** Writes figures, tables, reports and bibliographies to files, with no widgets and no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
