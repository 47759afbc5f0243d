/** Reads the tables that users bring: text files, workbooks and NIST's reference sets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.talweg.data;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
