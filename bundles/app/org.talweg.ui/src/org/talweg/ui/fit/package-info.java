/** The Fit perspective and its editor. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.fit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
