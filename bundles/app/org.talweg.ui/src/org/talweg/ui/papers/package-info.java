/** The Papers perspective and its view. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.papers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
