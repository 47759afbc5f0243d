/** What every perspective needs: ids, standard dialogs, stored settings and the base of command handlers. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
