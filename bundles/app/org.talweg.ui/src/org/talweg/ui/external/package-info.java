/** The dialog in which the user manages external programs. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.external;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
