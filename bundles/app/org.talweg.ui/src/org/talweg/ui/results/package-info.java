/** Running experiments in the background, and the views of their results. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
