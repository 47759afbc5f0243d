/** The dialogs that write figures and tables to files. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.talweg.ui.common.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
