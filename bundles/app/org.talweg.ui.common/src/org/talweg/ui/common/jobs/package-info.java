/** Work off the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common.jobs;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
