/** The Compare perspective: its layout and the welcome page. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.compare;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
