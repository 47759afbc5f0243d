/** The light and dark themes, colours and icons. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common.theme;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
